import type { Trace } from './smoothers.js';

const { sin, cos, PI } = Math;

/** Few points, so that the smoothing methods have something to do. `at` takes 0 to 1. */
const plot = (count: number, at: (t: number) => number[]): Trace =>
  Array.from({ length: count + 1 }, (_, i) => [...at(i / count), 0.4 + 0.5 * sin((PI * i) / count)]);

/** Strokes for those who have no pointer, or have not drawn yet. They are measured as the pad measures. */
export const SAMPLES: Trace[] = [
  plot(27, (t) => {
    const [turn, size] = [6 * PI * t, 0.45 + 0.55 * sin(PI * t)];
    return [0.8 * t - 0.4 + 0.15 * size * sin(turn), 0.04 + 0.24 * size * cos(turn) - 0.04 * t];
  }),
  plot(28, (t) => [(0.03 + 0.32 * t) * cos(6 * PI * t), (0.02 + 0.26 * t) * sin(6 * PI * t)]),
  plot(9, (t) => [0.76 * t - 0.38, (0.22 - 0.12 * t) * cos(9 * PI * t)]),
];
