// Plain and bordered boxes, against other corner libraries and against CSS alone. SCENES=plain picks a scene.
import { mkdirSync, writeFileSync } from 'node:fs';
import { bundle } from '../scripts/bundle.js';
import { engines } from '../test/support/engines.js';
import { boxes, clipped, ours, scenes } from './support/boxes.js';
import { compare, report } from './support/harness.js';

/** Makes a package a classic script with the global `peer`. */
async function peer(name) {
  const [{ code }] = await bundle(`import * as peer from '${name}'; globalThis.peer = peer;`, {
    format: 'iife',
  });
  const path = `test-results/${name.replace(/\W/g, '')}.js`;
  mkdirSync('test-results', { recursive: true });
  writeFileSync(path, code);
  return [path];
}

const floor = boxes({});
// The superellipse that the native tier fits to this corner.
const native = boxes({ css: 'border-radius:11.95px;corner-shape:superellipse(1.32)' });
const hyperellipse = boxes({
  scripts: await peer('hyperellipse'),
  css: '--corner-shape:squircle',
  first: 'peer.registerHyperellipse()',
});
const peers = {
  hyperellipse,
  CornerKit: boxes({
    scripts: await peer('@cornerkit/core'),
    css: 'border-radius:0',
    first: 'const kit = new peer.default({ radius: 10, smoothing: 0.6 })',
    each: 'kit.apply(element)',
  }),
  Lisse: boxes({
    scripts: await peer('@lisse/core'),
    css: 'border-radius:0',
    first: `const observer = new ResizeObserver((entries) => entries.forEach(({ target, contentRect: { width, height } }) => {
      target.style.clipPath = peer.generateClipPath(width, height, { radius: 10, smoothing: 0.6 });
    }))`,
    each: 'observer.observe(element)',
  }),
  Monoco: boxes({
    scripts: await peer('@monokai/monoco'),
    css: 'border-radius:0',
    each: 'peer.addCorners(element, { borderRadius: 10, smoothing: 0.6, clip: true })',
  }),
};

function rivals(engine, scene) {
  if (engine === 'chromium') return [{ 'corner-shape': native }, { mount: 2, resize: 1.15 }];
  return scene === 'plain'
    ? [peers, { mount: 1.25, resize: 0.7 }]
    : [{ hyperellipse }, { mount: 0.6, resize: 0.9 }];
}

for (const engine of engines) {
  for (const name of process.env.SCENES?.split(',') ?? Object.keys(scenes)) {
    const [others, most] = rivals(engine, name);
    for (const ownSizes of [false, true]) {
      const results = await compare(
        engine,
        { ...scenes[name], ownSizes },
        {
          'squircle-box': ours,
          ...(engine !== 'chromium' && { 'always clipped': clipped }),
          'border-radius': floor,
          ...others,
        },
      );
      const best = (measure) => Math.min(...Object.keys(others).map((other) => results[other][measure]));
      results['the fastest rival'] = { mount: best('mount'), resize: best('resize') };
      report(
        `${engine}: ${scenes[name].count} ${name} boxes, ${ownSizes ? 'each its own size' : 'of one size'}`,
        results,
        ['squircle-box', 'always clipped'].map((of) => ({ of, to: 'the fastest rival', ...most })),
      );
    }
  }
}
