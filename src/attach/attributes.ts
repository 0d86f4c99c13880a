// Options from `data-squircle-*` and `data-brush-*` attributes.
import { type BorderConfig, definedIn, type Given, type SquircleConfig } from './config.js';
import { OWN_TAGS } from './own-tags.js';

/** Ends a selector. Our own tags read their attributes themselves. */
export const NOT_OURS = `:not(${OWN_TAGS})`;

/** Every option that the element's attributes give: as text, or as a number where that is the same. */
export function readAttributes(element: Element): Given {
  const given: Given = { brush: element.getAttribute('data-brush') ?? undefined };
  for (const name of element.getAttributeNames()) {
    const option = /^data-(?:squircle|brush)-(.+)/.exec(name)?.[1];
    if (!option) continue;
    const text = element.getAttribute(name)!;
    given[option.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase())] =
      String(+text) === text ? +text : text;
  }
  return given;
}

// The rest are CornerKit's helpers. They read plain numbers, as its own do.

const text = (element: Element, name: string): string | undefined =>
  element.getAttribute(`data-squircle-${name}`)?.trim() || undefined;

function number(element: Element, name: string): number | undefined {
  const value = parseFloat(text(element, name)!);
  return isNaN(value) ? undefined : value;
}

export const hasSquircleAttribute = (element: Element): boolean => element.hasAttribute('data-squircle');
export const parseRadius = (element: Element): number | undefined => number(element, 'radius');
export const parseSmoothing = (element: Element): number | undefined => number(element, 'smoothing');
export const parseBorderWidth = (element: Element): number | undefined => number(element, 'border-width');
export const parseBorderColor = (element: Element): string | undefined => text(element, 'border-color');

export const parseBorderStyle = (element: Element): BorderConfig['style'] =>
  (['solid', 'dashed', 'dotted'] as const).find(
    (style) => style === text(element, 'border-style')?.toLowerCase(),
  );

/** The radius, smoothing and border that an element's attributes give. A border needs a colour. */
export function parseDataAttributes(element: Element): SquircleConfig {
  const color = parseBorderColor(element);
  return definedIn({
    radius: parseRadius(element),
    smoothing: parseSmoothing(element),
    border: color
      ? definedIn({ width: parseBorderWidth(element) ?? 1, color, style: parseBorderStyle(element) })
      : undefined,
  });
}
