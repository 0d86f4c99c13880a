// A shape's `fill` or `stroke` as a paint.
import type { Rgba } from '../../../brush/color/pigment.js';
import { insideOf } from '../../../brush/sketch/region.js';
import type { Outline, Paint, Ramp } from '../../../brush/sketch/types.js';
import { compose, IDENTITY, invert, type Matrix, stretchesOf } from '../../../geometry/matrix.js';
import { clamp } from '../../../geometry/vector.js';
import { toRgba } from '../../plan/rgba.js';
import { type Context, giveUp, isNone, type Services, type StyleOf } from './context.js';
import { matrixOfList } from './spaces.js';
import { styleOf } from './styles.js';

/** A longer chain of gradients that refer to each other is a loop. */
const LONGEST_CHAIN = 8;
/** A value of `SVGLength.unitType`. */
const PERCENTAGE = 2;

/** A shape, as the one that a paint is for. */
export interface Painted {
  element: Element;
  style: StyleOf;
  outline: Outline;
  context: Context;
}

export const shareOf = (text: string): number =>
  clamp(parseFloat(text || '1') / (text.endsWith('%') ? 100 : 1), 0, 1);

/** From the unit square to the box round an outline, in its own units. An element that is not rendered has no `getBBox()`. */
export function boxMatrixOf({ d, matrix }: Outline): Matrix {
  const [scale] = stretchesOf(matrix);
  const [left, top, right, bottom] = insideOf({ d, matrix: [scale, 0, 0, scale, 0, 0] }).bounds.map(
    (at) => at / scale,
  );
  return [right - left, 0, 0, bottom - top, left, top];
}

function stopsOf(gradient: Element): Ramp['stops'] {
  let reached = 0;
  return [...gradient.querySelectorAll(':scope>stop')].map((stop) => {
    const style = styleOf(stop);
    const color = toRgba(style('stop-color').replace(/^currentcolor$/i, () => style('color'))) ?? giveUp();
    reached = clamp((stop as SVGStopElement).offset.baseVal, reached, 1);
    return [reached, color.with(3, color[3] * shareOf(style('stop-opacity')))];
  });
}

/** A gradient, and those that it takes what it leaves out from. */
function chainOf(gradient: Element, services: Services): SVGGradientElement[] {
  const chain: SVGGradientElement[] = [];
  for (
    let next: Element | undefined = gradient;
    next?.localName.endsWith('Gradient') && chain.length < LONGEST_CHAIN;
  ) {
    chain.push(next as SVGGradientElement);
    next = services.find(next, chain.at(-1)!.href.baseVal);
  }
  return chain;
}

function rampOf(chain: SVGGradientElement[], stops: Ramp['stops'], { outline, context }: Painted): Ramp {
  const having = (name: string): SVGGradientElement | undefined =>
    chain.find((one) => one.hasAttribute(name));
  const isInUserSpace = having('gradientUnits')?.getAttribute('gradientUnits') === 'userSpaceOnUse';
  const [width, height] = isInUserSpace ? context.viewport : [1, 1];
  const length = (name: string, usualShare: number): number => {
    const whole = name.includes('x')
      ? width
      : name.includes('y')
        ? height
        : Math.hypot(width, height) / Math.SQRT2;
    const given = (having(name) as unknown as Record<string, SVGAnimatedLength> | undefined)?.[name]?.baseVal;
    if (!given) return usualShare * whole;
    return given.unitType === PERCENTAGE ? (given.valueInSpecifiedUnits * whole) / 100 : given.value;
  };
  const list = having('gradientTransform')?.gradientTransform;
  const space = compose(
    outline.matrix,
    isInUserSpace ? IDENTITY : boxMatrixOf(outline),
    list ? matrixOfList(list) : IDENTITY,
  );
  const method = having('spreadMethod')?.getAttribute('spreadMethod');
  const spread = method === 'reflect' || method === 'repeat' ? method : 'pad';
  if (chain[0].localName === 'linearGradient') {
    const [x, y] = [length('x1', 0), length('y1', 0)];
    const [dx, dy] = [length('x2', 1) - x, length('y2', 0) - y];
    return { matrix: compose(space, [dx, dy, -dy, dx, x, y]), spread, stops };
  }
  const [x, y, radius] = ['cx', 'cy', 'r'].map((name) => length(name, 0.5));
  const focus = [
    having('fx') ? length('fx', 0) - x : 0,
    having('fy') ? length('fy', 0) - y : 0,
    length('fr', 0),
  ];
  return {
    matrix: compose(space, [radius, 0, 0, radius, x, y]),
    focus: focus.map((at) => at / radius),
    spread,
    stops,
  };
}

function gradientPaint(
  server: Element,
  shape: Painted,
  services: Services,
): Pick<Paint, 'color' | 'ramp'> | undefined {
  const chain = chainOf(server, services);
  if (!chain.length) giveUp();
  const stops = chain.map(stopsOf).find(({ length }) => length);
  if (!stops) return;
  const ramp = rampOf(chain, stops, shape);
  if (!invert(ramp.matrix).every(isFinite)) giveUp();
  const mean: Rgba = [0, 1, 2, 3].map(
    (i) => stops.reduce((sum, [, color]) => sum + color[i], 0) / stops.length,
  );
  return { color: mean, ramp };
}

function colorsOf(
  text: string,
  shape: Painted,
  services: Services,
): Pick<Paint, 'color' | 'ramp'> | undefined {
  if (isNone(text)) return;
  if (text.startsWith('url('))
    return gradientPaint(services.find(shape.element, text) ?? giveUp(), shape, services);
  const { user } = shape.context;
  if (text.startsWith('context-'))
    return user && colorsOf(user(text.slice('context-'.length)).replace(/^context-.*/, ''), shape, services);
  return { color: toRgba(/^currentcolor$/i.test(text) ? shape.style('color') : text) ?? giveUp() };
}

/** Nothing if it paints nothing. */
export function paintOf(property: 'fill' | 'stroke', shape: Painted, services: Services): Paint | undefined {
  const colors = colorsOf(shape.style(property), shape, services);
  const opacity = colors ? shareOf(shape.style(`${property}-opacity`)) : 0;
  return opacity && colors!.color[3] ? { ...colors!, opacity } : undefined;
}
