import { readdirSync } from 'node:fs';
import { defineConfig, mergeConfig, type UserConfig } from 'vite';
import { embedScripts } from './scripts/embed-scripts.js';
import { shareScript } from './scripts/share-script.js';

/** Every file at the top of `src/`, but for the classic scripts, is an entry of the package. */
const entries = readdirSync(new URL('src', import.meta.url))
  .filter((name) => name.endsWith('.ts') && !name.startsWith('classic'))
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

/** A script for a page with no bundler. `isLoaded` is code that says whether an earlier one has done its job. */
const classic = (entry: string, name: string, isLoaded: string): UserConfig => ({
  plugins: [shareScript()],
  build: {
    emptyOutDir: false,
    license: { fileName: `${name}.licenses.md` }, // Of the libraries that it holds.
    lib: { entry, formats: ['iife'], name: 'SquircleBrush', fileName: () => `${name}.js` },
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // With a byte order mark, it is read as UTF-8 whatever the page's encoding.
      output: { postBanner: `\ufeffif(!${isLoaded}){`, postFooter: '}' },
    },
  },
});

const SCRIPTS: Record<string, UserConfig> = {
  classic: classic('src/classic.ts', 'squircle-brush', 'globalThis.SquircleBrush?.BrushBorder'),
  corners: {
    ...classic('src/classic-corners.ts', 'squircle-corners', 'globalThis.SquircleBrush'),
    resolve: { alias: { './brushes.js': './no-brushes.js' } },
  },
};

export default defineConfig(({ mode, command }) =>
  mergeConfig(
    {
      base: './', // So that a module names a file relative to itself.
      server: { host: '127.0.0.1' },
      logLevel: command === 'build' ? 'warn' : 'info',
      build: { target: 'es2022', sourcemap: true },
    },
    SCRIPTS[mode] ?? {
      plugins: [embedScripts(command === 'build' ? { 'worker.js': 'src/stroke/ink/ink.worker.ts' } : {})],
      build: modules,
    },
  ),
);
