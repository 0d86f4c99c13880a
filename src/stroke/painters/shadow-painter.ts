import { px } from '../../box/css.js';
import type { Declarations } from '../../host/declarations.js';
import type { StrokeLayer, StrokePlan } from '../plan/plan.js';
import { cssColor, type ImageTarget, type Painter } from './painter.js';

/** In pixels. A solid line as wide as a spray of paint would bury the content. */
const THICKEST = 3;

/** A plain line on an element that holds no nodes of ours, centred on the edge as a stroke is. */
export class ShadowPainter implements Painter {
  readonly tier = 'fallback';

  constructor(private readonly target: ImageTarget) {}

  paint({ layers }: StrokePlan): void {
    const mark = layers.find(({ isBehind }) => !isBehind);
    this.target.show(this, mark?.progress ? this.#lineOf(mark) : undefined);
  }

  whenShown(onShown: () => void): void {
    onShown();
  }

  clear(): void {
    this.target.show(this);
  }

  #lineOf({ drawing, pigment }: StrokeLayer): Declarations {
    const color = cssColor(pigment);
    const thickness = Math.min(drawing.style.thickness, THICKEST);
    const half = px(thickness / 2);
    const sides = drawing.mark === 'underline' ? [false, false, true, false] : drawing.sides;
    const widths = px(...sides.map((drawn) => (drawn ? thickness : 0)));
    if (sides.includes(false))
      return { 'border-image': `linear-gradient(${color},${color}) 1/${widths}/${half}` };
    // Only a shadow follows the corners and takes no room.
    const ring = `0 0 0 ${half} ${color}`;
    return this.target.asShadow(`${ring},inset ${ring}`);
  }
}
