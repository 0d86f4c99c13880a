// 60 charcoal cards, against Rough.js and against a canvas that fills each disc on its own.
import { engines } from '../test/support/engines.js';
import { compare, report } from './support/harness.js';

const scene = {
  count: 60,
  width: 250,
  height: 84,
  gap: 24,
  css: '.card{position:relative}.card>*{position:absolute;left:0;top:0;overflow:visible}',
};

const ours = (attributes) => ({
  scripts: ['dist/squircle-brush.js'],
  setup: `() => (stage, index) => {
    const element = Object.assign(document.createElement('brush-border'), ${attributes});
    return { element: stage.appendChild(element) };
  }`,
});

const rough = {
  scripts: ['node_modules/roughjs/bundled/rough.js'],
  setup: () => (stage) => {
    const element = stage.appendChild(Object.assign(document.createElement('div'), { className: 'card' }));
    const svg = element.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
    const pen = globalThis.rough.svg(svg);
    function update(width, height) {
      const data = `M16 0H${width - 16}q16 0 16 16V${height - 16}q0 16-16 16H16q-16 0-16-16V16q0-16 16-16`;
      svg.setAttribute('width', width);
      svg.setAttribute('height', height);
      svg.replaceChildren(pen.path(data, { seed: 1 }));
    }
    return { element, update };
  },
};

/** 20 discs for each pixel of perimeter. It takes seconds a frame, so it gets few. */
const discs = {
  frames: 2,
  rounds: 1,
  setup: () => (stage) => {
    const element = stage.appendChild(Object.assign(document.createElement('div'), { className: 'card' }));
    const context = element.appendChild(document.createElement('canvas')).getContext('2d');
    function update(width, height) {
      Object.assign(context.canvas, { width: width + 10, height: height + 10 });
      context.globalAlpha = 0.4;
      const disc = (x, y) => {
        const [reach, angle] = [4 * Math.sqrt(Math.random()), 2 * Math.PI * Math.random()];
        context.beginPath();
        context.arc(
          5 + x + reach * Math.cos(angle),
          5 + y + reach * Math.sin(angle),
          0.25 + 0.75 * Math.random(),
          0,
          7,
        );
        context.fill();
      };
      for (let i = 0; i < 20 * width; i++) for (const y of [0, height]) disc(i / 20, y);
      for (let i = 0; i < 20 * height; i++) for (const x of [0, width]) disc(x, i / 20);
    }
    return { element, update };
  },
};

const charcoal = ours(`{ brush: 'charcoal' }`);
const others = {
  'charcoal, own seeds': ours(`{ brush: 'charcoal', seed: index }`),
  'pencil, own seeds': ours(`{ seed: index }`),
};
const targets = [
  { of: 'charcoal', to: 'Rough.js', mount: 3, resize: 3 },
  { of: 'charcoal', to: 'separate discs', mount: 0.2, resize: 0.1 },
  ...Object.keys(others).map((of) => ({ of, to: 'Rough.js' })),
];

for (const engine of engines) {
  const alike = await compare(engine, scene, { charcoal, 'Rough.js': rough, 'separate discs': discs });
  report(`${engine}: 60 cards of one size`, alike, targets);
  const unlike = await compare(
    engine,
    { ...scene, ownSizes: true },
    { charcoal, ...others, 'Rough.js': rough },
  );
  report(`${engine}: 60 cards, each its own size, changing in both directions`, unlike, targets);
  const screenful = others['charcoal, own seeds'];
  const long = await compare(
    engine,
    { ...scene, ownSizes: true, frames: 5 },
    { 60: screenful, 600: { ...screenful, count: 600 } },
  );
  report(`${engine}: a long page of cards, each with its own seed`, long, [{ of: 600, to: 60 }]);
}
