// The colour of a paint at each place.
import { invert } from '../../geometry/matrix.js';
import { clamp } from '../../geometry/vector.js';
import { colorAt } from '../color/graded.js';
import type { Pigment, Rgba } from '../color/pigment.js';
import type { Paint, Ramp } from './types.js';

export type ColorAt = (x: number, y: number) => Rgba;

const STEPS = 256;

const SPREADS: Record<Ramp['spread'], (place: number) => number> = {
  pad: (place) => clamp(place, 0, 1),
  repeat: (place) => place - Math.floor(place),
  reflect: (place) => Math.abs(place - 2 * Math.round(place / 2)),
};

/** SVG blends each channel by itself, and does not weigh them by their alpha as CSS does. */
function blendAt(stops: Ramp['stops'], place: number): Rgba {
  const next = stops.findIndex(([offset]) => offset > place);
  if (next < 1) return stops.at(next)![1];
  const [[start, from], [end, to]] = [stops[next - 1], stops[next]];
  return from.map((value, i) => value + ((to[i] - value) * (place - start)) / (end - start));
}

/** The greatest t for which the point is on the circle that lies t of the way from the focus to the unit circle. */
function radialPlace([focusX, focusY, radius]: number[], x: number, y: number): number {
  const [dx, dy, growth] = [x - focusX, y - focusY, 1 - radius];
  const a = focusX ** 2 + focusY ** 2 - growth ** 2;
  const b = radius * growth - dx * focusX - dy * focusY;
  const c = dx ** 2 + dy ** 2 - radius ** 2;
  if (Math.abs(a) < 1e-9) return c / b / 2;
  return b / a + Math.sqrt(b * b - a * c) / Math.abs(a);
}

const rampColors = new WeakMap<Ramp, ColorAt>();

function colorsOfRamp({ matrix, focus, spread, stops }: Ramp): ColorAt {
  const colors = Array.from({ length: STEPS + 1 }, (_, i) => blendAt(stops, i / STEPS));
  const [a, b, c, d, e, f] = invert(matrix);
  return (x, y) => {
    const along = a * x + c * y + e;
    const place = focus ? radialPlace(focus, along, b * x + d * y + f) : along;
    return colors[Math.round(SPREADS[spread](place) * STEPS)] ?? colors[STEPS];
  };
}

/** Nothing if the paint is of one colour. */
export function gradientOf({ ramp, isShared }: Paint, { gradient }: Pigment): ColorAt | undefined {
  if (isShared && gradient) return (x, y) => colorAt(gradient, x, y);
  if (ramp && !rampColors.has(ramp)) rampColors.set(ramp, colorsOfRamp(ramp));
  return ramp && rampColors.get(ramp);
}
