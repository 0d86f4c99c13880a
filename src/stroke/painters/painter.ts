import type { Pigment } from '../../brush/color/pigment.js';
import type { InkPlan, LayerUpdate } from '../../brush/ink/plan.js';
import type { Declarations } from '../../host/declarations.js';
import type { TierName } from '../../options/box.js';
import type { StrokePlan } from '../plan/plan.js';

/** Puts a plan on screen. */
export interface Painter {
  readonly tier: TierName;
  /** Called before `paint`, while the layout may be read. */
  measure?(): void;
  /** It is often given the plan that it already shows. Until new pixels come, the old ones stay, fitted to the new frames. */
  paint(plan: StrokePlan): void;
  /** Shows one of the plan's takes. */
  showTake?(take: number): void;
  /** Calls back once the last plan shows, or at once if the stroke is out of sight. */
  whenShown(onShown: () => void): void;
  /** Takes everything off, and frees its pixels. */
  clear(): void;
}

/** `onFail` is called if it can get no canvas, or no pixels. */
export type PainterFactory = (onFail: () => void) => Painter;

/** Gives the node to draw in, in front of the content or behind it. Frames are measured from its top left corner. */
export type NodeSource = (isBehind: boolean) => HTMLElement | undefined;

/** How an element with no node to draw in takes ink. */
export interface ImageTarget {
  /** Nothing outside its border box can show. */
  readonly isCropped: boolean;
  /** Its content may run right up to its edge, as what scrolls past does. */
  readonly isCovered: boolean;
  /** The declarations that show a CSS image over its border box and `margin` pixels round it. */
  asImage(image: string, margin: number): Declarations;
  /** Those that add a shadow to its own. */
  asShadow(shadow: string): Declarations;
  /** Overrides its styles with these, in place of the last from `owner`. */
  show(owner: object, declarations?: Declarations): void;
}

export function cssColor({ color, space = 'srgb' }: Pick<Pigment, 'color' | 'space'>): string {
  const [red, green, blue, alpha] = color.map((value) => value / 255);
  return space === 'srgb'
    ? `rgb(${color.slice(0, 3).join(' ')}/${alpha})`
    : `color(${space} ${red} ${green} ${blue}/${alpha})`;
}

/** One take of a plan, as a CSS image. */
export interface Picture {
  /** The last that can show without a blink. `inputs` are custom properties that the image reads. */
  readonly shown?: { image: string; margin: number; inputs?: Declarations };
  /** A newer one is on its way. */
  readonly isLoading: boolean;
  /** Takes the one tile of each of the plan's layers. Returns `false` if it can get no canvas. */
  update(layers: LayerUpdate[], plan: InkPlan): boolean;
  release(): void;
}
