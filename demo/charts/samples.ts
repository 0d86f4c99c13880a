// Data for those who have no pointer, or have not drawn yet. One seed always gives the same.
import { HEIGHT, WIDTH } from './chart.js';

const { sin, cos, exp, log, sqrt, PI } = Math;

/** A stream of normally distributed numbers: Lehmer's generator, through the Box–Muller transform. */
function normal(seed: number): () => number {
  let state = seed * 7919;
  const uniform = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => sqrt(-2 * log(uniform())) * cos(2 * PI * uniform());
}

export function cluster([x, y]: number[], count: number, spread: number, seed: number): number[][] {
  const next = normal(seed);
  const lean = next() / 3;
  return Array.from({ length: count }, () => {
    const across = spread * next();
    return [x + across, y + lean * across + 0.8 * spread * next()];
  });
}

export const scatter = (seed: number): number[][] =>
  [0, 1, 2].flatMap((i) => {
    const turn = 2.4 * seed + (2 * PI * i) / 3;
    const centre = [WIDTH * (0.5 + 0.27 * cos(turn)), HEIGHT * (0.5 + 0.23 * sin(turn))];
    return cluster(centre, 60 - 12 * i, 28 - 4 * i, 3 * seed + i);
  });

/** A wave, by a hand that shakes in two places. */
export function shakyWave(seed: number): number[][] {
  const next = normal(seed);
  const shakes = [0.3 + 0.1 * sin(3 * seed), 0.74 + 0.08 * cos(2 * seed)];
  return Array.from({ length: 140 }, (_, i) => {
    const t = i / 139;
    const shake = shakes.reduce((sum, at, k) => sum + (7 + 4 * k) * exp(-(((t - at) / 0.08) ** 2)), 0.3);
    const [x, y] = [WIDTH * (0.08 + 0.84 * t), HEIGHT * (0.54 + 0.24 * sin(7 * t + 2 * seed))];
    return [x + 0.4 * shake * next(), y + shake * next()];
  });
}
