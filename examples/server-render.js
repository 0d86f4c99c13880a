import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

async function buildAndImport(root, entry) {
  const { output } = await build({ root, logLevel: 'warn', build: { ssr: entry, outDir: 'dist/server' } });
  return import(pathToFileURL(join(root, 'dist/server', output[0].fileName)));
}

/** A Vite plugin that renders the app in Node and puts its HTML in the page, as a server would. */
export const serverRender = (entry) => ({
  name: 'server-render',
  // A whole build runs inside the hook below, which the bundler would report as a slow plugin.
  config: () => ({ build: { rolldownOptions: { checks: { bundlerTimings: false } } } }),
  async transformIndexHtml(page, { server, filename }) {
    const { render } = await (server?.ssrLoadModule(`/${entry}`) ?? buildAndImport(dirname(filename), entry));
    const html = await render();
    return page.replace('<!--app-->', () => html);
  },
});
