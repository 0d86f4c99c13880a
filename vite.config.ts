import { readdirSync } from 'node:fs';
import { defineConfig, type UserConfig } from 'vite';
import { embedScripts } from './scripts/embed-scripts.js';
import { shareScript } from './scripts/share-script.js';

/** Every file at the top of `src/` is an entry of the package. */
const entries = readdirSync(new URL('src', import.meta.url))
  .filter((name) => name.endsWith('.ts') && name !== 'classic.ts')
  .map((name) => `src/${name}`);

/** One output file for each source file, so that a user's bundler drops what the page does not import. */
const modules: UserConfig['build'] = {
  minify: false,
  lib: { entry: entries, formats: ['es'] },
  rolldownOptions: {
    checks: { bundlerTimings: false },
    external: /^(lit|@floating-ui|react|vue|svelte)(\/|$)/,
    output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
  },
};

/** One script with everything, for a page with no bundler. */
const classic: UserConfig['build'] = {
  emptyOutDir: false,
  license: { fileName: 'squircle-brush.licenses.md' }, // Of Lit and Floating UI, which it holds.
  lib: {
    entry: 'src/classic.ts',
    formats: ['iife'],
    name: 'SquircleBrush',
    fileName: () => 'squircle-brush.js',
  },
  rolldownOptions: {
    checks: { bundlerTimings: false },
    output: {
      // A second copy of the script leaves the first in charge. With a byte order mark, it is read as UTF-8
      // whatever the page's encoding.
      postBanner: '\ufeffif(!globalThis.SquircleBrush){',
      postFooter: '}',
    },
  },
};

export default defineConfig(({ mode, command }) => ({
  plugins: [
    mode === 'classic'
      ? shareScript()
      : embedScripts(command === 'build' ? { 'worker.js': 'src/stroke/ink/ink.worker.ts' } : {}),
  ],
  base: './', // So that a module names a file relative to itself.
  server: { host: '127.0.0.1' },
  logLevel: command === 'build' ? 'warn' : 'info',
  test: { testTimeout: 120_000, hookTimeout: 120_000 },
  build: { target: 'es2022', sourcemap: true, ...(mode === 'classic' ? classic : modules) },
}));
