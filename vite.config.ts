import { readdirSync } from 'node:fs';
import { defineConfig } from 'vite';
import { groupByFolder } from './scripts/group-by-folder.js';
import { holdAtOnce } from './scripts/hold-at-once.js';
import { importAtOnce } from './scripts/import-at-once.js';
import { inlineWorklets } from './scripts/inline-worklets.js';
import { FLOATING_NAMES, INTERNAL_NAMES } from './scripts/internal-names.js';
import { minifyFirst } from './scripts/minify-first.js';
import { shareWorklets } from './scripts/share-worklets.js';
import { shortenNames } from './scripts/shorten-names.js';
import { shortenSyntax } from './scripts/shorten-syntax.js';

/** Every file at the top of `src/` is an entry of the package. */
const entries = readdirSync(new URL('src', import.meta.url))
  .filter((name) => name.endsWith('.ts') && name !== 'classic.ts')
  .map((name) => `src/${name}`);

const worklets = ['src/box/bitmap/parts.worklet.ts', 'src/stroke/painters/ink.worklet.ts'];

const shorten = shortenNames(INTERNAL_NAMES);

export default defineConfig(({ mode }) => ({
  plugins:
    mode === 'classic'
      ? [
          groupByFolder(),
          shareWorklets(worklets),
          holdAtOnce(),
          importAtOnce(),
          shortenNames([...INTERNAL_NAMES, ...FLOATING_NAMES]),
          shortenSyntax(),
          minifyFirst(),
        ]
      : [inlineWorklets([shorten]), shorten],
  base: './', // So that a module names a file relative to itself.
  server: { host: '127.0.0.1' },
  logLevel: process.argv.includes('build') ? 'warn' : 'info',
  test: { testTimeout: 120_000, hookTimeout: 120_000 },
  build: {
    target: 'es2022',
    sourcemap: true,
    ...(mode === 'classic'
      ? {
          emptyOutDir: false,
          minify: 'terser',
          terserOptions: {
            safari10: false,
            ecma: 2020,
            // The unsafe two would break only a plain function that is called with `new`.
            compress: {
              passes: 4,
              keep_fargs: false,
              lhs_constants: false,
              if_return: false,
              unsafe_arrows: true,
              unsafe_methods: true,
            },
          },
          license: { fileName: 'squircle-brush.licenses.md' }, // Of Lit and Floating UI, which it holds.
          // A second copy of the script leaves the first in charge. With a byte order mark, it is read as UTF-8
          // whatever the page's encoding.
          rolldownOptions: {
            checks: { bundlerTimings: false },
            output: {
              generatedCode: { symbols: false },
              minify: { compress: false }, // It runs last, and its names gzip smaller than Terser's.
              postBanner: '\ufeffif(!globalThis.SquircleBrush){',
              postFooter: '}',
            },
          },
          lib: {
            entry: 'src/classic.ts',
            formats: ['iife'],
            name: 'SquircleBrush',
            fileName: () => 'squircle-brush.js',
          },
        }
      : {
          minify: false,
          lib: { entry: entries, formats: ['es'] },
          rolldownOptions: {
            external: /^(lit|@floating-ui|react|vue|svelte)(\/|$)/,
            // One output file a source file, so that a user's bundler drops what the page does not import.
            output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
          },
        }),
  },
}));
