import type { Drawing } from '../../brush/drawing.js';
import { reachOf } from '../../brush/hand.js';
import type { Shape } from '../../geometry/shape.js';

/** Left, top, right and bottom. */
export type Bounds = number[];

/** A shape, and where its top left corner is in the painter's node. */
export interface PlacedShape extends Shape {
  x: number;
  y: number;
}

export interface StrokePlan {
  drawing: Drawing;
  frames: PlacedShape[];
  /** Painted in place of the node's `color`. */
  gradient?: string;
  /** Device pixels to a CSS pixel. */
  resolution: number;
  /** Stretch with the node. A page is laid out again for paper with no script run. */
  elastic: boolean;
}

/** Shows pictures inside `node`, in the node's `color`. It owns the node's children. */
export type Painter = (node: HTMLElement) => {
  /** `name` is the same for any two pictures that are. */
  paint(plan: StrokePlan, name: string): void;
  /** For a painter that CSS cannot colour: takes the node's computed `color`, after each paint and each change. */
  tint?(color: string): void;
};

export function append<Tag extends 'div' | 'canvas'>(parent: Element, tag: Tag): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(parent.ownerDocument.createElement(tag));
}

/** Gives `node` one child for each block of declarations. */
export function showBlocks(node: Element, blocks: string[]): void {
  while (node.children[blocks.length]) node.lastChild!.remove();
  blocks.forEach((css, i) => {
    ((node.children[i] as HTMLElement) ?? append(node, 'div')).style.cssText = `position:absolute;${css}`;
  });
}

/** The bounds of `[x, y]` points, grown by `margin` and out to whole numbers. */
export function boundsOf(points: readonly (readonly number[])[], margin: number): Bounds {
  let left = Infinity;
  let top = left;
  let right = -left;
  let bottom = right;
  for (const { 0: x, 1: y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return [
    Math.floor(left - margin),
    Math.floor(top - margin),
    Math.ceil(right + margin),
    Math.ceil(bottom + margin),
  ];
}

/** A block of the stroke's colour that covers every mark: its top left corner, and its declarations. */
export function backdrop({
  drawing,
  gradient = 'currentColor',
}: StrokePlan): [x: number, y: number, css: string] {
  // A multiple of 4 is a whole number of device pixels at the usual scales.
  const [x, y, right, bottom] = boundsOf(drawing.outlines.flat(2), 4 * Math.ceil(reachOf(drawing.style) / 4));
  return [
    x,
    y,
    `inset:${y}px auto auto ${x}px;width:${right - x}px;height:${bottom - y}px;background:${gradient};`,
  ];
}
