// The options of one shape or group, and what they make of its paints.
import type { Rgba } from '../../../brush/color/pigment.js';
import { isPaper } from '../../../brush/sketch/fill-coats.js';
import type { Manner, Paint } from '../../../brush/sketch/types.js';
import { resolveOptions } from '../../../options/resolve.js';
import { shapeOptions, type ShapeValues } from '../../../options/sketch.js';
import { surroundingsOf } from '../../../options/surroundings.js';
import { longName } from '../../../options/table.js';
import { pigmentOf } from '../../plan/pigment.js';
import { compute } from '../../read-style.js';
import type { Context, Services } from './context.js';

type Options = Pick<Context, 'values' | 'texts'>;

const NAMES = Object.entries(shapeOptions).map(([name, row]) => [name, longName(name, row)]);
const UNIT_FRAME = { x: 0, y: 0, width: 1, height: 1, radii: [], smoothing: 0 };

/** The text of each option that the element has, and that differs from the one in `outer`. */
export function optionTextsOf(element: Element, outer: Options['texts'] = {}): Options['texts'] {
  const css = getComputedStyle(element);
  const texts: Options['texts'] = {};
  const hasData = element.hasAttribute('data-brush');
  for (const [name, long] of NAMES) {
    const custom = css
      .getPropertyValue(`--${long}`)
      .trim()
      .replace(/^(["'])(.*)\1$/, '$2');
    const text = (custom !== outer[name] && custom) || (hasData && element.getAttribute(`data-${long}`));
    if (text) texts[name] = text;
  }
  return texts;
}

/** Has the browser work out the colours among some options. */
export function withComputedColors(element: Element, values: ShapeValues): ShapeValues {
  const computed = { ...values };
  for (const name of ['color', 'fillColor'] as const)
    if (values[name]) computed[name] = compute(element, getComputedStyle(element), values[name]);
  return computed;
}

/** An element's own options beat those that it has from outside. */
export function optionsOf(element: Element, outer: Options, services: Services): Options {
  const texts = optionTextsOf(element, outer.texts);
  const names = Object.keys(texts) as (keyof ShapeValues)[];
  if (!names.length) return outer;
  const around = surroundingsOf(new WeakRef(element), []);
  const all = resolveOptions(shapeOptions, texts, around, (message) => services.warn(message, element));
  const own: ShapeValues = withComputedColors(
    element,
    Object.fromEntries(names.map((name) => [name, all[name]])),
  );
  // Only the tag can have a gradient.
  if (own.color?.includes('gradient(')) own.color = `rgb(${colorOf(own.color).slice(0, 3).join(' ')})`;
  return { values: { ...outer.values, ...own }, texts: { ...outer.texts, ...texts } };
}

const colorOf = (text: string): Rgba => pigmentOf(text, [UNIT_FRAME], 0).color;

/** A paint in the colour of an option, if that is set. What has the paper's colour is a gap in the picture, and stays one. */
export function recolored(
  paint: Paint | undefined,
  color: string | undefined,
  paper: Rgba,
): Paint | undefined {
  if (!paint || !color || isPaper(paint, paper)) return paint;
  const opacity = (paint.opacity * paint.color[3]) / 255;
  return { color: colorOf(color), opacity, isShared: color.includes('gradient(') || undefined };
}

/** `seed` tells the shape from others. */
export function mannerOf(values: ShapeValues, seed: string): Manner {
  const { brush, thickness, wobble, grain, density, taper, passes, dash, fill, fillAngle, fillGap } = values;
  return {
    brush: brush!,
    seed: `${values.seed} ${seed}`,
    thickness,
    wobble,
    grain,
    density,
    taper,
    passes,
    dash,
    fill: fill!,
    fillAngle,
    fillGap,
  };
}
