// Reads a computed CSS gradient, by CSS Images 4. No browser hands one over as pixels.
import { parseAngle } from '../../options/brush.js';
import { calculate } from '../../options/calculate.js';
import { split, words } from '../../options/text.js';
import type { Gradient, Rgba } from '../../brush/color/pigment.js';
import { mixRgba, toRgba } from './rgba.js';

/** Enough that a hard stop is within a pixel of its place on most boxes. */
const COLORS = 512;
/** A blend in another space than sRGB is followed in this many straight steps. */
const STEPS = 12;
const PLACES: Record<string, string> = {
  left: '0%',
  top: '0%',
  center: '50%',
  right: '100%',
  bottom: '100%',
};

interface Stop {
  color: string;
  place: number;
  /** Where the blend from the last stop is half way. */
  hint?: number;
}

const lengthIn = (whole: number, text: string): number => calculate(PLACES[text] ?? text, () => whole / 100);

function stopsOf(parts: string[], placeOf: (text: string) => number): Stop[] {
  const stops: Stop[] = [];
  let hint: number | undefined;
  for (const [color, ...places] of parts.map(words)) {
    if (!toRgba(color)) hint = placeOf(color);
    else {
      for (const text of places.length ? places : ['']) {
        stops.push({ color, place: placeOf(text), hint });
        hint = undefined;
      }
    }
  }
  stops.forEach((stop, i) => {
    const before = i ? stops[i - 1].place : -Infinity;
    const next = stops.findIndex(({ place }, j) => j >= i && (!isNaN(place) || j === stops.length - 1));
    const goal = Math.max(isNaN(stops[next].place) ? 1 : stops[next].place, before);
    stop.place = next === i ? goal : i ? before + (goal - before) / (next - i + 1) : 0;
  });
  return stops;
}

function colorAt(stops: Stop[], place: number, blend: string, space?: PredefinedColorSpace): Rgba {
  const next = stops.findIndex((stop) => stop.place >= place);
  if (next < 1) return toRgba(stops.at(next)!.color, space)!;
  const [from, to] = [stops[next - 1], stops[next]];
  const shareOf = (at: number): number => (at - from.place) / (to.place - from.place);
  const share = shareOf(place) ** (Math.log(0.5) / Math.log(shareOf(to.hint!)) || 1) || 0;
  const step = Math.min(Math.floor(share * STEPS), STEPS - 1);
  const [low, high] = [step, step + 1].map(
    (n) => blend && toRgba(`color-mix(${blend},${from.color},${to.color} ${(100 * n) / STEPS}%)`, space),
  );
  return low && high
    ? mixRgba(low, high, share * STEPS - step)
    : mixRgba(toRgba(from.color, space)!, toRgba(to.color, space)!, share);
}

/** The radii of a radial gradient whose centre is at `x`, `y`. */
function radiiOf(shape: string, x: number, y: number, width: number, height: number): number[] {
  const sizes = words(shape).filter((word) => /\d/.test(word));
  if (sizes.length) return [lengthIn(width, sizes[0]), lengthIn(height, sizes.at(-1)!)];
  const pick = shape.includes('closest') ? Math.min : Math.max;
  const sides = [pick(Math.abs(x), Math.abs(width - x)), pick(Math.abs(y), Math.abs(height - y))];
  const toSide = shape.includes('side');
  return sides.map((side) =>
    shape.includes('circle') ? (toSide ? pick : Math.hypot)(...sides) : side * (toSide ? 1 : Math.SQRT2),
  );
}

/** The gradient over a box. Nothing if `text` is not one. */
export function toGradient(
  text: string,
  [left, top, width, height]: number[],
  space?: PredefinedColorSpace,
): Gradient | undefined {
  const [, repeats, kind, inside] = /(repeating-)?(linear|radial|conic)-gradient\((.*)\)/.exec(text) ?? [];
  if (!kind) return;
  const parts = split(inside, ',');
  const setup = toRgba(words(parts[0])[0]) ? '' : parts.shift()!;
  const [named = ''] = /\bin [\w-]+( \w+ hue)?/.exec(setup) ?? [];
  const [shape, position = 'center'] = setup
    .replace(named, '')
    .trim()
    .split(/ ?\bat /);
  const [atX, atY = 'center'] = words(position);
  let [x, y] = [lengthIn(width, atX), lengthIn(height, atY)];
  let [scaleX, scaleY, length] = [1, 1, 0];

  if (kind === 'linear') {
    const toward = (plus: string, minus: string): number => +shape.includes(plus) - +shape.includes(minus);
    const angle = /^(to|$)/.test(shape)
      ? Math.atan2(toward('right', 'left') * height, shape ? toward('top', 'bottom') * width : -1)
      : (parseAngle(shape) * Math.PI) / 180;
    const [sin, cos] = [Math.sin(angle), -Math.cos(angle)];
    length = Math.abs(width * sin) + Math.abs(height * cos);
    [x, y, scaleX, scaleY] = [x - (sin * length) / 2, y - (cos * length) / 2, sin / length, cos / length];
  } else if (kind === 'radial') {
    const radii = radiiOf(shape, x, y, width, height);
    [length, scaleX, scaleY] = [radii[0], 1 / radii[0], 1 / radii[1]];
  }

  const stops = stopsOf(parts, (text) =>
    kind === 'conic' ? parseAngle(text) / 360 : lengthIn(length, text) / length,
  );
  if (!stops.length) return;
  const blend = named || (stops.every(({ color }) => /^(rgb|hsl|#|\w+$)/.test(color)) ? '' : 'in oklab');
  // The ends are a little apart, so that a hard stop at either of them has a colour on both sides.
  const [from, to] = [stops[0].place - 1e-4, stops.at(-1)!.place + 1e-4];
  return {
    kind: kind as Gradient['kind'],
    x: left + x,
    y: top + y,
    scaleX,
    scaleY,
    turn: (parseAngle(shape.slice('from '.length)) / 360) % 1 || 0,
    from,
    to,
    repeats: !!repeats,
    colors: Array.from({ length: COLORS }, (_, i) =>
      colorAt(stops, from + ((to - from) * i) / (COLORS - 1), blend, space),
    ),
  };
}
