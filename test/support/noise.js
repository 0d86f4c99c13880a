/** A repeatable stream of numbers from 0 up to 1: a linear congruential generator. */
export function uniform(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** A repeatable stream of normally distributed numbers, by the Box–Muller transform. */
export function normal(seed) {
  const next = uniform(seed);
  return () => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next());
}

/** Points in order round the unit circle, with σ = `noise` on each axis, or on the radius alone. */
export function noisyCircle({ count, noise, seed = 1, radial = false }) {
  const next = normal(seed);
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    const radius = radial ? 1 + noise * next() : 1;
    return [Math.cos(angle), Math.sin(angle)].map((value) => radius * value + (radial ? 0 : noise * next()));
  });
}

/** Points in three clusters of different sizes, on a chart of 960 by 500. */
export function clusters({ count, seed = 1 }) {
  const next = normal(seed);
  const centres = [
    [220, 200, 45],
    [500, 330, 30],
    [740, 210, 40],
  ];
  return Array.from({ length: count }, (_, i) => {
    const [x, y, spread] = centres[i % centres.length];
    return [x + spread * next(), y + spread * next()];
  });
}
