// Everyday cards, against CSS alone and against the best polyfill. SCENES=plain picks a scene, and SUBJECTS=tag what is timed.
import { engines } from '../test/support/engines.js';
import { inTurns, pace, report, scenes, subjects } from './support/cards.js';

const still = { scroll: 1.15, tick: 1.15 };

function limitsOf(engine, scene) {
  if (engine === 'chromium') return { mount: 1.4, resize: 1.15, ...still };
  return scene === 'media' ? { mount: 2.5, resize: 1.5, ...still } : { mount: 2, resize: 1.25, ...still };
}

for (const engine of engines) {
  const isNative = engine === 'chromium';
  const base = isNative ? 'corner-shape' : 'border-radius';
  const names = process.env.SUBJECTS?.split(',') ?? [
    'tag',
    'attribute',
    'rule',
    ...(isNative ? [] : ['hyperellipse']),
  ];
  for (const scene of process.env.SCENES?.split(',') ?? (isNative ? ['bordered'] : Object.keys(scenes))) {
    const results = await inTurns(engine, [base, ...names], (page, site, name) =>
      pace(page, site, scenes[scene], subjects[name]),
    );
    report(`${engine}: ${scene}`, results, base, limitsOf(engine, scene), ['hyperellipse']);
  }
}
