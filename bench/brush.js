// Strokes and fills against Rough.js, and annotations against rough-notation, on a 2x screen.
// `BRUSHES=pen,sumi` picks the media.
import { brushNames } from '../dist/brush.js';
import { engines } from '../test/support/engines.js';
import { compare, report } from './support/harness.js';

const viewport = { width: 1200, height: 800, dpr: 2 };
const cards = {
  count: 48,
  width: 262,
  height: 104,
  gap: 28,
  ownSizes: true,
  frames: 10,
  waitsForInk: true,
  viewport,
  css: '.card{position:relative}.card>*{position:absolute;left:0;top:0;overflow:visible}',
};

const ours = (attributes) => ({
  scripts: ['dist/squircle-brush.js'],
  setup: `() => (stage, seed) => {
    const element = Object.assign(document.createElement('brush-border'), { seed }, ${JSON.stringify(attributes)});
    return { element: stage.appendChild(element) };
  }`,
});

const rough = (options) => ({
  scripts: ['node_modules/roughjs/bundled/rough.js'],
  setup: `() => (stage, index) => {
    const element = stage.appendChild(Object.assign(document.createElement('div'), { className: 'card' }));
    const svg = element.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
    const options = { seed: index + 1, ...${JSON.stringify(options)} };
    return { element, update: (width, height) => svg.replaceChildren(rough.svg(svg).rectangle(0, 0, width, height, options)) };
  }`,
});

/** A word in each cell, with each type of annotation in turn. */
const annotated = (script, global, animate) => ({
  scripts: [script],
  setup: `() => (stage, index) => {
    const element = stage.appendChild(document.createElement('div'));
    const word = element.appendChild(Object.assign(document.createElement('span'), { textContent: 'Word ' + index }));
    const types = ['underline', 'box', 'circle', 'highlight', 'strike-through', 'crossed-off', 'bracket'];
    ${global}.annotate(word, { type: types[index % 7], color: 'tomato', animate: ${animate} }).show();
    return { element };
  }`,
});
const words = { count: 100, width: 90, height: 40, gap: 24, frames: 1, waitsForInk: true, viewport };

const brushes = process.env.BRUSHES?.split(',').filter(Boolean) ?? brushNames();

for (const engine of engines) {
  const strokes = Object.fromEntries(brushes.map((brush) => [brush, ours({ brush })]));
  report(
    `${engine}: 48 cards, each with its own seed and size`,
    await compare(engine, cards, { 'Rough.js': rough({}), ...strokes }),
    brushes.map((of) => ({ of, to: 'Rough.js' })),
  );
  report(
    `${engine}: the same cards, hatched`,
    await compare(engine, cards, {
      'Rough.js': rough({ fill: 'gray', fillStyle: 'hachure' }),
      hatch: ours({ fill: 'hatch' }),
    }),
    [{ of: 'hatch', to: 'Rough.js' }],
  );
  for (const animate of [true, false]) {
    report(
      `${engine}: 100 annotations, ${animate ? 'starting to draw on' : 'shown whole'}`,
      await compare(engine, words, {
        'rough-notation': annotated(
          'node_modules/rough-notation/lib/rough-notation.iife.js',
          'RoughNotation',
          animate,
        ),
        annotate: annotated('dist/squircle-brush.js', 'SquircleBrush', animate),
      }),
      [{ of: 'annotate', to: 'rough-notation' }],
    );
  }
}
