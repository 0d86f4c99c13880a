// Every link in the manual resolves in the repository, and the samples that the site does not run work too.
// Framework samples are type-checked in test/tarball.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { fencesIn } from '../../site/build/fences.js';
import { slugify } from '../../site/build/markdown.js';
import { engines, open } from '../support/engines.js';
import { emptyProject, must, packageJson } from '../support/project.js';
import { serve } from '../support/serve.js';

const files = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const FENCE = /^```.*\n[^]*?^```/gm;
const read = (file) => readFileSync(file, 'utf8');
const anchorsOf = (file) => [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) => slugify(title));

test.each(files)('the links in %s resolve', (file) => {
  const links = [
    ...read(file)
      .replace(FENCE, '')
      .matchAll(/\]\(([^)]+)\)/g),
  ].map(([, link]) => link);
  const broken = links.filter((link) => {
    if (link.startsWith('https://')) return !URL.canParse(link); // Tests stay off the network.
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(file), path) : file;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

describe.runIf(engines.includes('chromium'))('samples', () => {
  let site, page;
  const logged = [];
  beforeAll(async () => {
    [site, page] = [await serve(), await open('chromium')];
    site.put('node_modules/squircle-brush/dist/squircle-brush.js', read('dist/squircle-brush.js'));
    page.on('console', (message) => logged.push([message.type(), message.text()]));
    page.on('pageerror', (error) => logged.push(['error', error.message]));
  });
  afterAll(() => page.close().finally(site.close));

  /** Opens a page, which must raise no complaint. */
  async function visit(html) {
    logged.length = 0;
    await page.goto(site.put('sample.html', html));
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    expect(logged.filter(([type]) => type !== 'log')).toEqual([]);
  }

  const inBuild = (code) =>
    code.replace(
      /'squircle-brush([^']*)'/g,
      (_, entry) => `'${resolve(packageJson.exports[`.${entry}`].default)}'`,
    );

  const checks = {
    async html(code) {
      await visit(code);
      expect(await page.evaluate(() => document.querySelectorAll(':not(:defined)').length)).toBe(0);
    },
    async js(code) {
      if (code.includes("'node:")) {
        const project = emptyProject();
        project.write('sample.mjs', inBuild(code));
        return must(process.execPath, ['sample.mjs'], project.root).finally(project.remove);
      }
      // An `await` at the top is only for a module.
      const [script] = await bundle(inBuild(code).replace(/^await [^]*/m, '(async () => {$&})()'), {
        format: 'iife',
      });
      site.put('sample.js', script.code);
      await visit('<button>Save</button><script src="sample.js"></script>');
    },
    // A Playwright program. Its files are not kept.
    async ts(code) {
      const address = site.put(
        'sample.html',
        '<script src="squircle-brush.js"></script><brush-border>A</brush-border>',
      );
      const program = eval(`async (page, address) => {${code.replace(/path: '.*?',/g, '')}}`);
      await expect(program(page, address)).resolves.toBeUndefined();
    },
    async css(code) {
      const imported = /@import 'squircle-brush(.*)'/.exec(code)?.[1];
      if (imported)
        return expect(existsSync(packageJson.exports[`.${imported}`].default), `${imported} exists`).toBe(
          true,
        );
      const declarations = [...code.matchAll(/([\w-]+:[^;{}]+);/g)].map(([, declaration]) => declaration);
      expect(await page.evaluate((all) => all.filter((one) => !CSS.supports(one)), declarations)).toEqual([]);
    },
    // Astro bundles each script, and the frontmatter's imports are style sheets.
    async astro(code) {
      const [, frontmatter, script] = /^---\n([^]*?)---[^]*<script>([^]*)<\/script>/.exec(code);
      await checks.css(`@${frontmatter}`);
      await checks.js(script);
      expect(await page.evaluate(() => typeof customElements.get('squircle-box'))).toBe('function');
    },
    diff: (code) => checks.js(code.replace(/^-.*\n/gm, '').replace(/^\+/gm, '')),
    json(code) {
      for (const path of Object.values(JSON.parse(code)).flat())
        expect(existsSync(path.replace('node_modules/squircle-brush/', '')), `${path} exists`).toBe(true);
    },
    sh(code) {
      for (const [, name] of code.matchAll(/npm (?:run )?(?!ci|install)([\w:]+)/g))
        expect(packageJson.scripts).toHaveProperty([name]);
    },
  };

  const samples = files.flatMap((file) =>
    fencesIn(read(file)).flatMap(({ kind, language, code }, i) => {
      const isOnSite = file.startsWith('docs/') && kind !== 'static';
      return isOnSite || language === 'tsx' ? [] : [[file, i + 1, language, code]];
    }),
  );
  test.each(samples)('%s, sample %i (%s)', (_, __, language, code) => checks[language](code));
});
