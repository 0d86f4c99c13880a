import type { BoxStyle, Styles } from './style.js';
import type { Tiers } from './tier.js';
import type { TierPaint } from './choose-tier.js';

/** Where paint goes: it puts a tier's paint on one element, and gets out of the way while styles are read. */
export interface Surface {
  readonly tiers: Tiers;
  /** Whether it reports changes to the styles that it does not hide. If not, the page is watched for them. */
  readonly watches: boolean;
  /** Whether any option's custom property may be set. */
  isStyled(style: CSSStyleDeclaration): boolean;
  /** Shows the author's own values until `restore`. `transition` is the element's; none may start meanwhile. */
  lift(transition: string): void;
  restore(): void;
  /** Changes the `hidden` styles to where their transitions have got to. Returns whether any is still under way. */
  ease(styles: Styles, hidden: readonly string[]): boolean;
  show(tierPaint: TierPaint): void;
  /** Ends a batch. If it returns a function, that is called once the browser has seen the batch's styles. */
  settle(): (() => void) | undefined;
  /** An element over the border box and in front of the content, for a decoration to draw in. */
  holder(boxStyle: BoxStyle): HTMLElement;
  /** Takes all paint off. */
  clear(): void;
}
