import { calculate } from '../../../options/calculate.js';
import type { Context, Services, StyleOf } from './context.js';

const INHERITED = /^(fill|stroke|marker|color$|visibility|paint-order|clip-rule)/;
const PIXELS = /(?<![\w#-])-?[\d.]+(?=px\b)/g;
const VARIABLE = /^var\(\s*(--[\w-]+)\s*(?:,(.*))?\)$/;

export function styleOf(element: Element): StyleOf {
  const css = getComputedStyle(element);
  return (name) => css.getPropertyValue(name);
}

/** The style of an element inside an SVG, with its lengths in user units. */
export function innerStyleOf(element: Element, { lengthScale }: Services): StyleOf {
  const style = styleOf(element);
  if (lengthScale === 1) return style;
  return (name) => style(name).replace(PIXELS, (length) => `${+(+length * lengthScale).toPrecision(6)}`);
}

/**
 * The style of a `use`'s copy of an element, which no browser gives. What the element has only from its own parent, the
 * copy has from `inherited`.
 */
export function copyStyleOf(element: Element, inherited: StyleOf, services: Services): StyleOf {
  const [own, above] = [element, element.parentElement ?? element].map((one) => innerStyleOf(one, services));
  return (name) => {
    if (!INHERITED.test(name) && !name.startsWith('--')) return own(name);
    const declared =
      (element as SVGElement).style.getPropertyValue(name) || element.getAttribute(name) || 'inherit';
    const [, variable, fallback = ''] = VARIABLE.exec(declared) ?? [];
    const value = variable ? inherited(variable).trim() || fallback.trim() : declared;
    if (/^currentcolor$/i.test(value)) return name === 'color' ? inherited(name) : 'currentcolor';
    if (variable && value) return value;
    return declared === 'inherit' && own(name) === above(name) ? inherited(name) : own(name);
  };
}

/** A computed length of a stroke, in user units. */
export function lengthIn({ viewport }: Context, text: string): number {
  if (!/[%(]/.test(text)) return parseFloat(text) || 0;
  return calculate(text, (unit) => (unit === '%' ? Math.hypot(...viewport) / Math.SQRT2 / 100 : 1)) || 0;
}
