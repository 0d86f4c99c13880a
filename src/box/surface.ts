import type { TierPaint } from './choose-tier.js';
import type { Declarations } from './style.js';

/** Where paint goes: it puts a tier's paint on one element, and gets out of the way while styles are read. */
export interface Surface {
  /** Where the content is shown, if the element has a shadow root of ours. */
  readonly slot?: HTMLSlotElement;
  /** Whether any option's custom property may be set. */
  isStyled(css: CSSStyleDeclaration): boolean;
  /** Shows the author's own values until `restore`. `transition` is the element's; none may start meanwhile. */
  lift(transition: string): void;
  restore(): void;
  /** Changes the `hidden` styles to where their transitions have got to. Returns those still under way, if any. */
  ease(computed: Declarations, hidden: readonly string[]): Declarations | undefined;
  show(paint: TierPaint): void;
  /** Ends a batch. If it returns a function, that is called once the browser has seen the batch's styles. */
  settle(): (() => void) | undefined;
}
