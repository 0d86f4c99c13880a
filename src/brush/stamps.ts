import { scaleOf, type Pass, type Touch } from './hand.js';
import { chance, ease, noise, stir } from './noise.js';
import { SPACING } from './track.js';
import type { Layer, Stamp, Style } from './types.js';

/** Discs are filled in a few batches, each at a share of the stamp's opacity: a fill for each costs four times as much. */
const TONES = [0.45, 0.7, 1];

/** The paper's height, from -1 to 1. */
function paper(seed: number, x: number, y: number): number {
  const row = Math.floor(y);
  const above = noise(seed + row, x + row * 0.37);
  return above + (noise(seed + row + 1, x + (row + 1) * 0.37) - above) * ease(y - row);
}

/** Adds the discs of the stamp at `u`, which lies between two touches, to the layers. */
function scatter(
  layers: Layer[],
  pass: Pass,
  style: Style,
  stamp: Stamp,
  seed: number,
  i: number,
  u: number,
): void {
  const [from, to]: Touch[] = [pass.touches[i], pass.touches[i + 1]];
  const { thickness, radius, grid, stretch, rough } = stamp;
  const share = (u - from.u) / SPACING;
  const x = from.x + (to.x - from.x) * share;
  const y = from.y + (to.y - from.y) * share;
  const half = Math.hypot(from.acrossX, from.acrossY);
  const [nx, ny] = [from.acrossX / half, from.acrossY / half];
  const scale = scaleOf(style);

  // The overshoot shares its addresses with the start, so `end` tells their discs apart.
  const state = stir(stir(seed, u * 64), from.end);
  let draws = 0;
  const random = (): number => chance(state, draws++);
  const swell = stamp.frequency ? (noise(seed, u * stamp.frequency) + 1) / 2 : random();
  const circle = half * (thickness[0] + (thickness[1] - thickness[0]) * swell);
  const load = (1 + stamp.pressure * from.pressure) * pass.strength * scale * ((2 * half) / style.thickness);

  for (let count = stamp.density * load * pass.share - random(); count > 0; count--) {
    const out = random() ** (0.5 + stamp.focus);
    const angle = random() * 2 * Math.PI;
    let along = circle * out * Math.cos(angle);
    let across = circle * out * Math.sin(angle);
    if (random() < stamp.snap * style.grain) {
      along = Math.round((u + along) / grid) * grid - u;
      across = Math.round(across / grid) * grid;
    }
    // Pigment reaches into the hollows only where the hand presses, and under the middle of the tip.
    const bare = stamp.tooth * style.grain * (0.6 + Math.abs(across) / (circle + 0.5) - 0.5 * from.pressure);
    if (bare && paper(seed, (u + along) / grid / stretch, across / grid + 0.5) < bare - 1) continue;

    const size = (radius[0] + (radius[1] - radius[0]) * random() ** 3) * Math.sqrt(scale);
    const corners = Math.min(Math.round(3 + size * (rough ? 2 : 5)), 24);
    const polygon = [];
    for (let corner = 0; corner < corners; corner++) {
      const turn = angle + (corner * 2 * Math.PI) / corners;
      const reach = size * (1 + (rough && rough * (2 * random() - 1)));
      const a = along + reach * Math.cos(turn) * stretch;
      const b = across + reach * Math.sin(turn);
      polygon.push(x + nx * b - ny * a, y + ny * b + nx * a);
    }
    layers[Math.floor(random() * TONES.length)].polygons.push(polygon);
  }
}

/** The discs between the pass's touches. They depend on nothing else, so a pass can be stamped in pieces. */
export const stampLayers = (pass: Pass, style: Style): Layer[] =>
  style.brush.stamps.flatMap((stamp, index) => {
    const { step, ends } = stamp;
    const layers = TONES.map((tone): Layer => ({ opacity: stamp.opacity * tone, polygons: [] }));
    pass.touches.slice(0, -1).forEach(({ u, end }, i) => {
      if (ends && end >= ends) return;
      for (let n = Math.ceil(u / step); n * step < u + SPACING; n++) {
        scatter(layers, pass, style, stamp, stir(pass.seed, ~index), i, n * step);
      }
    });
    return layers;
  });
