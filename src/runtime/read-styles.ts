import type { BoxValues } from '../options/box.js';
import { CLIPPING_PROPERTIES } from '../tiers/layers/content.js';
import type { Styles } from '../tiers/look.js';

/** The properties that every element is watched for. A change in any of them may change its paint. */
export const WATCHED = (
  'border-radius border-width border-style border-color box-shadow overflow position ' +
  'outline-style outline-width outline-color outline-offset'
).split(' ');

const ALWAYS = ['display', 'border-radius', 'border-width', 'border-style', 'border-color', 'box-shadow'];
const MORE = ['overflow', 'position', 'outline-style', 'background-clip', 'backdrop-filter'];

/** Reads what painting depends on, and no more: each read costs, and some force layout. */
export function readStyles(style: CSSStyleDeclaration, options: BoxValues): Styles {
  const styles: Styles = {};
  const read = (...names: string[]): void =>
    names.forEach((name) => (styles[name] = style.getPropertyValue(name)));
  read(...ALWAYS, ...MORE, 'border-image-source');
  if (options.radius) delete styles['border-radius'];
  styles['backdrop-filter'] ||= style.getPropertyValue('-webkit-backdrop-filter');
  if (styles['outline-style'] !== 'none') read('outline-width', 'outline-color', 'outline-offset');
  if (styles['box-shadow'] !== 'none') read('background-color');
  if (styles['background-clip'].includes('content')) read('padding');
  if (styles.overflow !== 'visible') read(...CLIPPING_PROPERTIES);
  return styles;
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
