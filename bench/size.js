// What users download, minified and gzipped. CI runs this, and fails if anything has grown past its ceiling.
// A ceiling is there to catch accidents. Where an honest design passes one, raise it, and say why in the commit.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle } from '../scripts/bundle.js';

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

/** The chunks that a page loads at once, and those that it may fetch later. Lit is left out. */
async function weigh(text) {
  const chunks = await bundle(text, { external: [/^lit(\/|$)/] });
  const eager = new Set(chunks.slice(0, 1));
  for (const { imports } of eager)
    chunks.forEach((chunk) => imports.includes(chunk.fileName) && eager.add(chunk));
  const total = (wanted) =>
    chunks.reduce((sum, chunk) => sum + (eager.has(chunk) === wanted ? kilobytes(chunk.code) : 0), 0);
  return [total(true), total(false)];
}

const fullScript = kilobytes(readFileSync('dist/squircle-brush.js'));

const rows = [
  ['squirclePath', 3.5, await weigh("export { squirclePath } from './dist/geometry.js'")],
  ['/squircle-box', 39, await weigh("import './dist/squircle-box.js'")],
  ['/brush-border', 88, await weigh("import './dist/brush-border.js'")],
  ['/brush-arrow', 82, await weigh("import './dist/brush-arrow.js'")],
  ['/brush-sketch', 90, await weigh("import './dist/brush-sketch.js'")],
  ['/squircle-popover', 60, await weigh("import './dist/squircle-popover.js'")],
  ['/apply', 41, await weigh("export { default } from './dist/apply.js'")],
  ['/annotate', 70, await weigh("export * from './dist/annotate.js'")],
  ['/css', 7.5, await weigh("import './dist/css.js'")],
  ['/kernels', 9.5, await weigh("export * from './dist/kernels.js'")],
  ['the classic script', 200, [fullScript, 0]],
  [
    'squircle-corners.js',
    Math.floor(fullScript * 5) / 10,
    [kilobytes(readFileSync('dist/squircle-corners.js')), 0],
  ],
];

for (const [name, ceiling, [eager, lazy]] of rows) {
  const over = eager > ceiling;
  const later = lazy ? `, and ${lazy.toFixed(1)} kB on demand` : '';
  console.log(
    `  ${name.padEnd(20)}${eager.toFixed(2).padStart(6)} kB (${over ? 'OVER' : 'within'} ${ceiling})${later}`,
  );
  if (over) process.exitCode = 1;
}
