// Builds every example in the manual, against dist/, into the folder `examples/`.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwind from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import { BUNDLED, plainPage } from './example-pages.js';
import { fencesIn } from './fences.js';
import { isOurTag, pageNames, PUBLIC, textOf } from './pages.js';

const SOURCES = resolve('site/.vitepress/cache/examples');
const OUT = join(PUBLIC, 'examples');

/** What examples may name, beside themselves. */
const FILES = {
  'squircle-brush.js': 'dist/squircle-brush.js',
  'squircle-corners.js': 'dist/squircle-corners.js',
  'photo.jpg': 'site/photo.jpg',
  '../icon.svg': 'demo/icon.svg',
};

/** Each entry of the package by the name that users import, the longest first. */
export const ENTRIES = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .map(([path, files]) => ({
    find: join('squircle-brush', path),
    replacement: resolve(files.default ?? files),
  }))
  .reverse();

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

async function bundle(fences) {
  rmSync(SOURCES, { recursive: true, force: true });
  for (const { kind, name, code } of fences)
    for (const [file, text] of Object.entries(BUNDLED[kind](code))) write(join(SOURCES, name, file), text);
  // A build sets this for the whole process, where the dev server would then find it.
  const environment = process.env.NODE_ENV;
  await build({
    configFile: false,
    root: SOURCES,
    base: './',
    logLevel: 'warn',
    resolve: { alias: ENTRIES },
    plugins: [
      tailwind(),
      vue({ template: { compilerOptions: { isCustomElement: isOurTag } } }),
      svelte({ configFile: false }),
    ],
    build: {
      outDir: OUT,
      emptyOutDir: true,
      rolldownOptions: {
        checks: { bundlerTimings: false },
        input: fences.map(({ name }) => join(SOURCES, name, 'index.html')),
      },
    },
  });
  if (environment === undefined) delete process.env.NODE_ENV;
  else process.env.NODE_ENV = environment;
}

export async function buildExamples() {
  const fences = pageNames.flatMap((name) => fencesIn(textOf(name))).filter(({ hasFrame }) => hasFrame);
  await bundle(fences.filter(({ kind }) => kind !== 'html'));
  for (const { path, code } of fences.filter(({ kind }) => kind === 'html'))
    write(join(OUT, path), plainPage(code));
  for (const [name, source] of Object.entries(FILES)) copyFileSync(source, join(OUT, name));
}

/** A Vite plugin: under the dev server, a page that is edited gets its new examples before it is shown. */
export const rebuildExamples = () => ({
  name: 'rebuild-examples',
  enforce: 'pre',
  async handleHotUpdate({ file }) {
    if (file.endsWith('.md')) await buildExamples();
  },
});
