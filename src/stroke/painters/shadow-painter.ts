import { px } from '../../box/css.js';
import type { Declarations } from '../../host/declarations.js';
import { dataImages } from '../../page/data-images.js';
import type { StrokeLayer, StrokePlan } from '../plan/plan.js';
import { cssColor, type ImageTarget, type Painter } from './painter.js';
import { needsPath, plainPathOf, SVG } from './plain-path.js';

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

  /** Where a policy refuses the image there is no mark, since a box would say something else. */
  #pathOf(mark: StrokeLayer, thickness: number): Declarations {
    if (dataImages.areAllowed === false) return {};
    const [{ width, height }] = mark.drawing.frames;
    const attributes = plainPathOf(mark, thickness).map(([name, value]) => ` ${name}="${value}"`);
    const svg = `<svg xmlns="${SVG}" width="${width}" height="${height}"><path${attributes.join('')}/></svg>`;
    return this.target.asImage(`url("data:image/svg+xml,${encodeURIComponent(svg)}")`, 0);
  }

  #lineOf(mark: StrokeLayer): Declarations {
    const { drawing, pigment } = mark;
    const color = cssColor(pigment);
    const thickness = Math.min(drawing.style.thickness, THICKEST);
    if (needsPath(drawing)) return this.#pathOf(mark, thickness);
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
