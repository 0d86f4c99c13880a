import { emulateMediaPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { bundledDist } from './test/support/bundled-dist.js';
import {
  engines,
  launchOptions,
  open,
  reportEngines,
  withPassiveScreenshots,
} from './test/support/engines.js';
import { matrixOf } from './test/support/matrix.js';

/** With the type 'playwright', the runner's own key and mouse commands work on our WebKit page. */
function webkitLauncher() {
  let page, active, url;
  return {
    name: 'WebKit',
    type: 'playwright',
    concurrency: 1,
    getPage: () => page,
    async startSession(id, to) {
      page ??= await open('webkit');
      [active, url] = [id, to];
      await page.goto(to);
    },
    async stopSession() {
      await page.goto('about:blank');
      active = undefined;
      return {};
    },
    isActive: (id) => id === active,
    getBrowserUrl: () => url,
    stop: async () => page?.close(),
  };
}

const launcher = (product) =>
  product === 'webkit'
    ? webkitLauncher()
    : playwrightLauncher({
        product,
        concurrency: 1,
        launchOptions: launchOptions[product],
        createPage: async ({ context }) => withPassiveScreenshots(await context.newPage()),
      });

const screenshotPlugin = {
  name: 'screenshot',
  async executeCommand({ command, session }) {
    if (command === 'screenshot')
      return (await session.browser.getPage(session.id).screenshot()).toString('base64');
  },
};

reportEngines();

const browsers = Object.fromEntries(engines.map((engine) => [engine, launcher(engine)]));
const groups = matrixOf('browser').map(({ name, files, engines }) => ({
  name,
  files,
  browsers: engines.map((engine) => browsers[engine]),
}));

export default {
  // Files that are named run in every engine.
  groups: process.argv.includes('--files') ? undefined : groups,
  hostname: '127.1', // Given 'localhost' or '127.0.0.1', the runner listens on every interface.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  concurrentBrowsers: 2,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 400_000,
  testFramework: { config: { timeout: 30_000 } },
  plugins: [bundledDist(), screenshotPlugin, sendKeysPlugin(), sendMousePlugin(), emulateMediaPlugin()],
  browsers: Object.values(browsers),
};
