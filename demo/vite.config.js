import { defineConfig } from 'vite';
import { embedScripts } from '../scripts/embed-scripts.js';

export default defineConfig({
  base: './',
  plugins: [embedScripts()],
  server: { host: '127.0.0.1' },
  build: {
    outDir: '../site-dist/playground',
    // It uses every part of the library, so those that are fetched on demand are there already.
    rolldownOptions: { checks: { ineffectiveDynamicImport: false, bundlerTimings: false } },
    emptyOutDir: true,
    chunkSizeWarningLimit: 1000,
    // The first versions with `light-dark()`, which the theme rests on.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
  },
});
