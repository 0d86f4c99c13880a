import type { TierPaint } from './choose-tier.js';
import type { BoxStyle, Declarations } from './style.js';

/** Where paint goes: it puts a tier's paint on one element, and gets out of the way while styles are read. */
export interface Surface {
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
  /** An element over the border box and in front of the content, for a decoration to draw in. */
  holder(style: BoxStyle): HTMLElement;
  /** Takes all paint off. */
  clear(): void;
}
