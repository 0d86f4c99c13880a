import { circleError } from '../geometry/fit.js';
import type { BoxValues } from '../options/box.js';
import { isInvisible } from './radius/circle.js';
import { CLIPPING_PROPERTIES } from './layers/content.js';
import type { BoxContext, Styles } from './style.js';
import { can } from '../page/capabilities.js';

/** The properties that every element is watched for. A change in any of them may change its paint. */
export const WATCHED = (
  'border-radius border-width border-style border-color box-shadow overflow position ' +
  'outline-style outline-width outline-color outline-offset'
).split(' ');

/** What else is read of every element that may get layers, with the values of one that has no style. */
const UNSTYLED: Styles = {
  'border-width': '0px',
  'border-style': 'none',
  'border-color': '',
  'box-shadow': 'none',
  overflow: 'visible',
  position: '',
  'outline-style': 'none',
  'background-clip': '',
  'background-origin': '',
  'backdrop-filter': '',
  'border-image-source': '',
};

/** The largest radius that the options or the element's own style give at any size. */
const largestRadius = ({ radius }: BoxValues, { 'border-radius': own }: Styles): number =>
  Math.max(...(radius ? radius(1e6, 1e6).flat() : own.split(/[ /]+/).map((word) => +word.replace('px', ''))));

/** Whether the native tier will draw, whatever the size and the other styles. Its fit holds up to a radius of 100px. */
function isSurelyNative(options: BoxValues, styles: Styles): boolean {
  const { tier, shape } = options;
  if (!can().cornerShape || (tier !== 'auto' && tier !== 'native')) return false;
  if (Object.keys(options).some((name) => /^(border|points)/.test(name))) return false;
  return Boolean(shape) || largestRadius(options, styles) < 100;
}

/**
 * Reads what painting depends on, and no more: each read costs, and some force layout.
 * `alone` says that nothing but a tier will use the styles.
 */
export function readStyles(style: CSSStyleDeclaration, options: BoxValues, alone: boolean): Styles {
  const styles = { ...UNSTYLED };
  const read = (...names: string[]): void =>
    names.forEach((name) => (styles[name] = style.getPropertyValue(name)));
  read('display', 'writing-mode');
  if (!options.radius) read('border-radius');
  if (alone && isSurelyNative(options, styles)) return styles;

  read(...Object.keys(UNSTYLED));
  styles['backdrop-filter'] ||= style.getPropertyValue('-webkit-backdrop-filter');
  if (styles['outline-style'] !== 'none') read('outline-width', 'outline-color', 'outline-offset', 'color');
  if (styles['box-shadow'] !== 'none') read('background-color');
  if (styles['background-clip'].includes(',')) read('background-image');
  if ((styles['background-clip'] + styles['background-origin']).includes('content')) read('padding');
  if (styles.overflow !== 'visible') read(...CLIPPING_PROPERTIES);
  if (options.points) read('pointer-events');
  return styles;
}

let forcedColors: MediaQueryList | undefined;

const generates = (element: Element, pseudo: string): boolean =>
  !/^(none|normal|)$/.test(getComputedStyle(element, pseudo).content);

/** Whether the clippath tier might clip the element itself: it is only a background, and not as good as round. */
export function mayBeBare(options: BoxValues, styles: Styles, alone: boolean): boolean {
  const { tier, smoothing } = options;
  if (tier !== 'clippath' && can().paintWorklet) return false;
  if (!alone) return true;
  const radius = largestRadius(options, styles);
  const round =
    tier === 'auto' && isInvisible(circleError({ reach: [radius, radius], smoothing: smoothing! }));
  return !round && styles['box-shadow'] === 'none' && styles['border-width'] === '0px';
}

/** What a tier must know of the element's place in the page. Only a `bare` one is searched for content, which is slow. */
export function readContext(
  element: Element,
  ancestry: readonly Node[],
  bare: boolean,
): Omit<BoxContext, 'easing' | 'stroked'> {
  const isLink = (node: Node): boolean =>
    (node as Element).localName === 'a' && (node as Element).hasAttribute('href');
  return {
    filled:
      !bare ||
      element.childElementCount > 0 ||
      generates(element, '::before') ||
      generates(element, '::after'),
    childless: !element.childElementCount,
    // Chromium paints no worklet in a link, lest it reveal whether the link was visited.
    paintable: element.ownerDocument === document && !ancestry.some(isLink),
    forcedColors: (forcedColors ??= matchMedia('(forced-colors)')).matches,
    zoomed: (element.currentCSSZoom ?? 1) !== 1,
  };
}

/** The element's `transition`, or `''` if it has none. */
export const readTransition = (style: CSSStyleDeclaration): string =>
  /[1-9]/.test(style.transitionDuration) ? style.transition : '';

/** Whether a transition or animation of the element is changing something that is painted for it. */
export const isAnimating = (element: Element): boolean =>
  element
    .getAnimations()
    .some(
      ({ playState, effect }) =>
        playState === 'running' &&
        (effect as KeyframeEffect)
          .getKeyframes()
          .some((frame) =>
            /\b(border|box|outline|color|font|padding|backdrop)|--/.test(Object.keys(frame).join()),
          ),
    );
