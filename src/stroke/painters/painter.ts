import type { Drawing } from '../../brush/drawing.js';
import type { Pigment } from '../color/pigment.js';

export interface ColoredDrawing {
  drawing: Drawing;
  pigment: Pigment;
  /** It lies between the element's background and its content. */
  behind: boolean;
}

export interface StrokePlan {
  /** From the bottom up. */
  drawings: ColoredDrawing[];
  /** Device pixels to a CSS pixel. */
  resolution: number;
  /** Stretch with the element. A page is laid out again for paper with no script run. */
  elastic: boolean;
  /** A transform turns or scales it, so its pixels do not lie on the screen's. */
  turned?: boolean;
}

/** Puts a plan on screen. It is often given the plan that it already shows. */
export interface Painter {
  paint(plan: StrokePlan): void;
  /** Takes everything off, and frees its pixels. */
  clear(): void;
  /** The bytes of the pixels that it holds. */
  readonly bytes: number;
}

/** Gives the node to draw in, in front of the content or behind it. Frames are measured from its top left corner. */
export type NodeSource = (behind: boolean) => HTMLElement;

export function append<Tag extends 'div' | 'canvas'>(
  parent: Element | ShadowRoot,
  tag: Tag,
): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(parent.ownerDocument.createElement(tag));
}

export const cssColor = ({ color }: Pigment): string =>
  `rgb(${color.slice(0, 3).join(' ')}/${color[3] / 255})`;
