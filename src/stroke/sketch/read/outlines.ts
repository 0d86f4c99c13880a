// Each kind of shape as path data, by SVG 2, chapter 10.
import type { StyleOf } from './context.js';

type Length = (name: string) => number;
type Tracer = (length: Length, element: Element, style: StyleOf) => string;

export const attributeLength = (element: Element, name: string): number =>
  (element as unknown as Record<string, SVGAnimatedLength>)[name].baseVal.value;

/** A radius that is left out takes the other's value. */
function radiiOf(length: Length, element: Element, style: StyleOf): number[] {
  const [rx, ry] = ['rx', 'ry'].map((name) =>
    /\d/.test(element.getAttribute(name) ?? '') || parseFloat(style(name)) ? length(name) : undefined,
  );
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

function ellipse(x: number, y: number, rx: number, ry: number): string {
  const half = `A${rx} ${ry} 0 0 1 `;
  return rx > 0 && ry > 0 ? `M${x + rx} ${y}${half}${x - rx} ${y}${half}${x + rx} ${y}z` : '';
}

const rect: Tracer = (length, element, style) => {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(length);
  if (!(width > 0 && height > 0)) return '';
  const [rx, ry] = radiiOf(length, element, style).map((radius, axis) =>
    Math.min(radius, (axis ? height : width) / 2),
  );
  if (!(rx > 0 && ry > 0)) return `M${x} ${y}h${width}v${height}h${-width}z`;
  const [across, down] = [width - 2 * rx, height - 2 * ry];
  const corner = (right: number, below: number): string => `a${rx} ${ry} 0 0 1 ${right * rx} ${below * ry}`;
  return `M${x + rx} ${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
};

function polyline(element: Element): string {
  const { points } = element as SVGPolylineElement;
  const pairs = Array.from({ length: points.numberOfItems }, (_, i) => points.getItem(i));
  return pairs.map(({ x, y }, i) => `${i ? 'L' : 'M'}${x} ${y}`).join('');
}

const TRACERS: Record<string, Tracer> = {
  // Safari has no `d` property.
  path: (_, element, style) => /^path\("(.*)"\)$/.exec(style('d'))?.[1] ?? element.getAttribute('d') ?? '',
  rect,
  circle: (length) => ellipse(length('cx'), length('cy'), length('r'), length('r')),
  ellipse(length, element, style) {
    const [rx, ry] = radiiOf(length, element, style);
    return ellipse(length('cx'), length('cy'), rx, ry);
  },
  line: (length) => `M${length('x1')} ${length('y1')}L${length('x2')} ${length('y2')}`,
  polyline: (_, element) => polyline(element),
  polygon: (_, element) => polyline(element).replace(/.$/, '$&z'),
};

export const SHAPES = Object.keys(TRACERS);

/** The element must be one of `SHAPES`. */
export function pathDataOf(element: Element, style: StyleOf): string {
  const length: Length = (name) => {
    const computed = style(name);
    return /^[-\d.e+]+px$/.test(computed) ? parseFloat(computed) : attributeLength(element, name);
  };
  return TRACERS[element.localName](length, element, style);
}
