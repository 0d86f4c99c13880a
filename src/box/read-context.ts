import { can } from '../page/capabilities.js';
import { page } from '../page/printing.js';
import { mayMatch } from '../page/selectors.js';
import { stylesOf } from '../page/style-rules.js';
import { lastResort } from './load-last-resort.js';
import type { Depth } from './read-styles.js';
import type { BoxContext, Declarations } from './style.js';

const INLINE_HEIR = '[style*=inherit]:is([style*=border],[style*=background],[style*=box-sh])';

let forcedColors: MediaQueryList | undefined;

const isLink = (node: Node): boolean => (node as Element).matches?.('a[href]');

/** Whether a child or a pseudo-element inherits the element's radius, border, shadow or background. */
function isInherited(element: Element, radius: string): boolean {
  const { heirs = '', origins, unreadable } = stylesOf.get(element.getRootNode()) ?? {};
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    if (mayMatch(child, `:is(${INLINE_HEIR},${heirs})`)) return true;
  if (origins && mayMatch(element, origins)) return true;
  // With no rules to go by, the same radius is the sign.
  const isSame = (one: Element | null, pseudo?: string): boolean =>
    !!one && getComputedStyle(one, pseudo).borderRadius === radius;
  return Boolean(
    unreadable &&
    radius !== '0px' &&
    (isSame(element, '::before') ||
      isSame(element, '::after') ||
      isSame(element.firstElementChild) ||
      isSame(element.lastElementChild)),
  );
}

/** What a tier must know of the element's place in the page, as it is for one of our tags. */
export function readContext(
  ancestry: readonly Node[],
  css: CSSStyleDeclaration,
  computed: Declarations,
  depth: Depth,
  stroked: boolean,
): Omit<BoxContext, 'animating'> {
  const element = ancestry[0] as Element;
  const hasBox = computed.display !== 'contents';
  return {
    takesLayers: hasBox,
    kind: 'box',
    stroked: stroked && hasBox,
    // Chromium paints no worklet in a link, lest it reveal whether the link was visited.
    paintable: can().paintWorklet && element.ownerDocument === document && !ancestry.some(isLink),
    forcedColors: (forcedColors ??= matchMedia('(forced-colors)')).matches,
    printing: page.printing,
    zoomed: depth !== 'least' && (element.currentCSSZoom ?? 1) !== 1,
    inherited: isInherited(element, computed['border-radius']),
    complete: depth !== 'least',
    details: depth === 'detailed' ? lastResort.readDetails(element, css, computed, stroked) : undefined,
  };
}
