// A fill or a highlight lies over its element's background and under the content.
import { paintsOverPhraseBackground } from '../page/traits.js';
import { LIGHT, lightnessOf, toRgba } from './color/rgba.js';
import { styleForcer } from './force.js';
import { append } from './painters/painter.js';
import type { ElementStyle } from './read-style.js';
import { NODE } from './watch-style.js';

/** Declarations for its node. Where nothing can come between a phrase's background and its text, the mark soaks into both, as a marker's does. */
export function behindText({ display, textColor, backgroundColor }: ElementStyle): string {
  const ground = display === 'inline' && !paintsOverPhraseBackground() && toRgba(backgroundColor);
  if (!ground || !ground[3]) return 'z-index:-1';
  const isLighter = lightnessOf(toRgba(textColor)) > (ground[3] < 255 ? LIGHT : lightnessOf(ground));
  // WebKit blends a node of no size only if it is translucent.
  return `opacity:.999;mix-blend-mode:${isLighter ? 'screen' : 'multiply'}`;
}

/** A twin of a stroke's holder, behind the content. The element must then be a stacking context, or that would be behind its background too. */
export class Behind {
  /** What is drawn in. */
  readonly node: HTMLElement;
  readonly #twin: HTMLElement;
  readonly #force: ReturnType<typeof styleForcer>;

  constructor(element: Element, holder: HTMLElement) {
    this.node = append((this.#twin = holder.cloneNode() as HTMLElement), 'div');
    this.node.style.cssText = NODE;
    this.#force = styleForcer(element);
  }

  place(holder: HTMLElement, style: ElementStyle): void {
    const twin = this.#twin;
    this.#force(style.deep ? undefined : { isolation: 'isolate' });
    // Firefox paints it with the line of a phrase that it falls on, so it must come before them all.
    const slot = holder.parentNode!.querySelector('slot')!;
    if (twin.nextSibling !== slot) slot.before(twin);
    const css = `${holder.style.cssText};${behindText(style)}`;
    if (twin.dataset.css !== css) twin.style.cssText = twin.dataset.css = css;
  }

  remove(): void {
    this.#force();
    this.#twin.remove();
  }
}
