import { scaleOf, type Pass, type Touch } from './hand.js';
import { chance, ease, noise, stir } from './noise.js';
import { SPACING } from './track.js';
import type { Layer, Stamp, Style } from './types.js';

/** Discs are filled in a few batches, each at a share of the stamp's opacity: a fill for each costs four times as much. */
const TONES = [0.45, 0.7, 1];

/** Directions round a circle. Reading them from a table halves the cost of a disc. */
const TURN = 256;
const SINES = Array.from({ length: TURN }, (_, i) => Math.sin((2 * Math.PI * i) / TURN));
const sine = (angle: number): number => SINES[angle & (TURN - 1)];
const cosine = (angle: number): number => sine(angle + TURN / 4);

/** The paper's height, from -1 to 1. */
function paper(seed: number, x: number, y: number): number {
  const row = Math.floor(y);
  const above = noise(seed ^ row, x + row * 0.37);
  return above + (noise(seed ^ (row + 1), x + (row + 1) * 0.37) - above) * ease(y - row);
}

/** Returns a function that adds to the layers the discs of the stamp at `u`, which lies within a touch's stretch of the path. */
function stamper(
  layers: Layer[],
  pass: Pass,
  style: Style,
  stamp: Stamp,
  seed: number,
): (touch: Touch, u: number) => void {
  const { thickness, radius, grid, stretch, rough } = stamp;
  const scale = scaleOf(style);
  let state = 0;
  let draws = 0;
  const random = (): number => chance(state, draws++);

  /** A disc that is `along` and `across` the stroke from `x`, `y`, where the normal is `nx`, `ny`. */
  function addDisc(x: number, y: number, nx: number, ny: number, along: number, across: number): void {
    const pick = random();
    const size = (radius[0] + (radius[1] - radius[0]) * pick * pick * pick) * Math.sqrt(scale);
    const corners = Math.min(Math.round(3 + size * (rough ? 1.5 : 5)), 24);
    const polygon = [];
    for (let corner = 0, turn = random() * TURN; corner < corners; corner++, turn += TURN / corners) {
      const reach = size * (1 + (rough && rough * (2 * random() - 1)));
      const a = along + reach * cosine(turn) * stretch;
      const b = across + reach * sine(turn);
      polygon.push(x + nx * b - ny * a, y + ny * b + nx * a);
    }
    layers[Math.floor(random() * TONES.length)].polygons.push(polygon);
  }

  return (touch, u) => {
    const { x, y, acrossX, acrossY, pressure } = touch;
    const half = Math.sqrt(acrossX * acrossX + acrossY * acrossY);
    // The overshoot shares its addresses with the start, so `end` tells their discs apart.
    state = stir(stir(seed, u * 64), touch.end);
    draws = 0;
    const swell = stamp.frequency ? (noise(seed, u * stamp.frequency) + 1) / 2 : random();
    const circle = half * (thickness[0] + (thickness[1] - thickness[0]) * swell);
    const load =
      ((1 + stamp.pressure * pressure) * pass.strength * pass.share * scale * 2 * half) / style.thickness;

    for (let count = stamp.density * load - random(); count > 0; count--) {
      const out = circle * (stamp.focus ? random() ** (0.5 + stamp.focus) : Math.sqrt(random()));
      const angle = random() * TURN;
      let along = out * cosine(angle);
      let across = out * sine(angle);
      if (stamp.snap && random() < stamp.snap * style.grain) {
        along = Math.round((u + along) / grid) * grid - u;
        across = Math.round(across / grid) * grid;
      }
      // Pigment reaches into the hollows only where the hand presses, and under the middle of the tip.
      const bare = stamp.tooth * style.grain * (0.6 + Math.abs(across) / (circle + 0.5) - 0.5 * pressure);
      if (!bare || paper(seed, (u + along) / grid / stretch, across / grid + 0.5) > Math.min(bare, 1.5) - 1) {
        addDisc(x, y, acrossX / half, acrossY / half, along + u - touch.u - SPACING / 2, across);
      }
    }
  };
}

/** The discs of each touch but the last. They depend on nothing else, so a pass can be stamped in pieces. */
export const stampLayers = (pass: Pass, style: Style): Layer[] =>
  style.brush.stamps.flatMap((stamp, index) => {
    const { step, ends } = stamp;
    const layers = TONES.map((tone): Layer => ({ opacity: stamp.opacity * tone, polygons: [] }));
    const put = stamper(layers, pass, style, stamp, stir(pass.seed, ~index));
    for (const touch of pass.touches.slice(0, -1)) {
      if (ends && touch.end >= ends) continue;
      for (let n = Math.ceil(touch.u / step); n * step < touch.u + SPACING; n++) put(touch, n * step);
    }
    return layers;
  });
