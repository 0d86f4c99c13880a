import { smooth, type SmoothOptions } from '../../src/geometry.js';
import { clamp } from '../../src/geometry/vector.js';

/** Points as `[x, y, pressure]`. */
export type Trace = number[][];

export const SMOOTHERS = {
  none: undefined,
  chaikin: { method: 'chaikin' },
  spline: { method: 'spline', vertexFactor: 10 },
  kernel: { method: 'kernel', smoothness: 2 },
  densify: { method: 'densify' },
  flow: { method: 'flow', neighbors: 3 },
} satisfies Record<string, SmoothOptions | undefined>;

export type Smoother = keyof typeof SMOOTHERS;

export function smoothTrace(trace: Trace, smoother: Smoother): Trace {
  const options = SMOOTHERS[smoother];
  if (!options || trace.length < 2) return trace;
  // A spline can overshoot the range of pressure.
  return smooth(trace, { ...options, closed: false }).map(([x, y, pressure]) => [
    x,
    y,
    clamp(pressure, 0, 1),
  ]);
}
