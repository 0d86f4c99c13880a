import type { Declarations } from '../../host/declarations.js';
import { isEditor } from '../../host/host-root.js';
import type { Host } from '../../host/host.js';
import { hasPaintWorklet } from '../../page/capabilities.js';
import { mayMatch } from '../../page/selectors.js';
import type { BoxContext, Depth } from '../style.js';

const INLINE_HEIR = '[style*=inherit]:is([style*=border],[style*=background],[style*=box-sh])';

const isLink = (node: Node): boolean => (node as Element).matches?.('a[href]');

/** Whether a child or a pseudo-element inherits the element's radius, border, shadow or background. */
function hasHeirs({ element, page }: Host, radius: string): boolean {
  const { heirs = '', origins, unreadable } = page!.styles.sheets.of(element.getRootNode()) ?? {};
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

/** The element's place in the page, as it is for one of our tags. For an existing element, its `Adapter` then corrects `kind` and `takesLayers`. */
export function readContext(
  host: Host,
  computed: Declarations,
  depth: Depth,
  stroked: boolean,
): Omit<BoxContext, 'animating' | 'eased' | 'details'> {
  const { element, ancestry } = host;
  const { media } = host.page!;
  const hasBox = computed.display !== 'contents';
  return {
    takesLayers: hasBox && !isEditor(element),
    kind: 'box',
    stroked: stroked && hasBox,
    // Chromium paints no worklet in a link, lest it reveal whether the link was visited.
    takesWorklet: hasPaintWorklet && element.ownerDocument === document && !ancestry.some(isLink),
    forcedColors: media.hasForcedColors,
    printing: media.isPrinting,
    zoomed: depth !== 'least' && (element.currentCSSZoom ?? 1) !== 1,
    hasHeirs: hasHeirs(host, computed['border-radius']),
    depth,
  };
}
