import { minifySync } from 'vite';

/** A Vite plugin that runs Vite's own minifier ahead of Terser. The two together gzip smaller than either. */
export const minifyFirst = () => ({
  name: 'minify-first',
  renderChunk: (code, { fileName }) =>
    minifySync(fileName, code, { compress: { target: 'es2022' }, sourcemap: true }),
});
