// A browser without `corner-shape` drops it. So each declaration is rewritten as custom properties, one for each corner
// that it sets, and the browser's own cascade picks among those. A value is the corner's place in the list, then the list.
import { parseShape } from '../../options/corners.js';
import { needsElement } from '../../options/surroundings.js';
import { tidy, toFour, words } from '../../options/text.js';
import { elementsAbove } from '../../page/ancestry.js';
import { remember } from '../../page/cache.js';
import { CORNERS } from './corners.js';
import { REMOVED, SCRIPTED } from './scripted.js';

export const PREFIX = '--corner-shape-';

/** One for each corner that `CORNERS` numbers. */
export const PROPERTIES = Array.from({ length: 8 }, (_, corner) => PREFIX + corner);

/** A comment, an escape, a string or an address: what it holds is not CSS. */
export const OPAQUE = /\/\*[^]*?\*\/|\\.|"(?:\\.|[^"\n])*"|'(?:\\.|[^'\n])*'|url\([^"')]*\)/g;
/** It starts where a declaration can, so a condition in `@supports` and a selector are left alone. */
const DECLARATION = /((?:^|[{};])\s*)(?:corner-((?:[a-z]+-){0,2})shape|all)\s*:([^;{}]*)/gi;

/** The same CSS with no comments, and with punctuation escaped wherever it is only text. */
const cleared = (text: string): string =>
  text.replace(OPAQUE, (token) =>
    token[0] === '/'
      ? ' '
      : token.replace(/\\?([{};])/g, (_, sign: string) => `\\${sign.charCodeAt(0).toString(16)} `),
  );

const CSS_WIDE = /^(inherit|initial|unset|revert(-layer)?)$/;
/** Added to a value's place to say that it is `!important`, which a computed value does not. */
const IMPORTANT = 4;

/** For each corner that a declaration sets: the corner, its value and its priority. Nothing for a bad declaration. `all` has no `name`. */
function expand(name: string | undefined, text: string): [corner: number, value: string, priority: string][] {
  const [value, priority] = text.split('!').map((part) => part.trim());
  const corners = CORNERS[name?.toLowerCase() ?? ''] ?? [];
  const wide = CSS_WIDE.test(tidy(value));
  const valid =
    wide ||
    (name !== undefined &&
      (needsElement(value) || (parseShape(tidy(value)) && words(tidy(value)).length <= corners.length)));
  const flag = priority ? `!${priority}` : '';
  // WebKit gives every element that inherits such a property the first one's value. So `inherit` is kept as a shape is.
  const isPassedOn = wide && tidy(value) !== 'inherit';
  const own = corners.map((corner, i) => [
    corner,
    isPassedOn ? value : `${i + (flag ? IMPORTANT : 0)} ${value}`,
    flag,
  ]);
  // The shorthand resets the logical corners too, which otherwise come first.
  const reset = name ? [] : [4, 5, 6, 7].map((corner) => [corner, isPassedOn ? value : 'initial', flag]);
  return valid ? ([...own, ...reset] as [number, string, string][]) : [];
}

/** CSS text with each `corner-shape` declaration rewritten. */
export const rewrite = (text: string): string =>
  cleared(text).replace(
    DECLARATION,
    (_, before: string, name: string | undefined, value: string) =>
      before +
      expand(name, value)
        .map(([corner, value, priority]) => `${PREFIX}${corner}:${value}${priority}`)
        .join(';'),
  );

/** Each `style` attribute as it was written. A script that sets any one property makes the browser drop ours from it. */
const markups = new WeakMap<Element, string>();

/** Keeps `text` as the element's markup, if it sets a shape. */
export const noteMarkup = (element: Element, text: string): boolean =>
  /(^|[\s;])corner-[a-z-]*shape/i.test(text) && Boolean(markups.set(element, text));

/** The element's own declarations, from markup and then from scripts: the middle of each name, and the value. */
function inlineOf(element: HTMLElement): Map<string | undefined, string> {
  const text = element.getAttribute('style') ?? '';
  if (!noteMarkup(element, text) && (!text || text !== element.style.cssText)) markups.delete(element);
  if (!text) return new Map();
  const all = `${markups.get(element) ?? ''};${text.replaceAll(SCRIPTED, '')}`;
  const declarations = new Map<string | undefined, string>();
  for (const [, , name, value] of cleared(all).matchAll(DECLARATION)) {
    if (value.trim() !== REMOVED && !expand(name, value).length) continue;
    // The later of two goes last. One that is removed is no shape, and so sets no corner.
    declarations.delete(name);
    declarations.set(name, value);
  }
  return declarations;
}

/** The physical corner that each logical one is. */
function physicalCorners({ writingMode, direction }: CSSStyleDeclaration): number[] {
  const [a, b, c, d] = writingMode.endsWith('rl')
    ? [1, 2, 3, 0]
    : writingMode.endsWith('lr')
      ? [0, 3, 2, 1]
      : [0, 1, 2, 3];
  return (direction === 'rtl') === (writingMode === 'sideways-lr') ? [a, b, c, d] : [b, a, d, c];
}

const shapesByValue = new Map<string, string>();

/** What has been read in this batch, since a universal rule may have every element inherit. */
const shapesByParent = new Map<Element, string[]>();

function parentShapes(element: Element): string[] {
  // A slot of ours comes between an element and its children.
  const parent = elementsAbove(element).find((node) => node.localName !== 'slot');
  if (!parent) return [];
  if (!shapesByParent.size) queueMicrotask(() => shapesByParent.clear());
  return remember(shapesByParent, parent, () =>
    words(readCornerShape(parent, getComputedStyle(parent)) ?? ''),
  );
}

/** What `corner-shape` would compute to on the element, or `undefined` if its corners are round. */
export function readCornerShape(element: HTMLElement, css: CSSStyleDeclaration): string | undefined {
  const values = PROPERTIES.map((name) => css.getPropertyValue(name).trim());
  for (const [name, text] of inlineOf(element)) {
    for (const [corner, value, priority] of expand(name, text)) {
      if (priority || !(parseInt(values[corner]) >= IMPORTANT))
        values[corner] = words(value)
          .map((word) =>
            word.replace(
              /var\(\s*([\w-]+)\s*(?:,(.*))?\)/,
              (_, name, fallback = '') => css.getPropertyValue(name) || fallback,
            ),
          )
          .join(' ');
    }
  }
  const shapes = values.map((value) =>
    remember(shapesByValue, value, () => {
      const [place, ...list] = words(tidy(value));
      // What `var()` gave may be no shape, and then the corner is round, as if nothing set it.
      return list[0] === 'inherit' || (list.length && parseShape(list.join(' ')))
        ? toFour(list)[+place % IMPORTANT]
        : '';
    }),
  );
  if (shapes.slice(4).some(Boolean))
    physicalCorners(css).forEach((corner, i) => (shapes[corner] = shapes[4 + i] || shapes[corner]));
  const own = shapes
    .slice(0, 4)
    .map((shape, i) => (shape === 'inherit' ? parentShapes(element)[i] : shape) || 'round');
  return own.some((shape) => shape !== 'round') ? own.join(' ') : undefined;
}
