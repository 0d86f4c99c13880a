import { px } from '../../box/css.js';
import type { Frame } from '../../brush/drawing.js';
import type { StrokeLayer, StrokePlan } from '../plan/plan.js';
import { erase } from './erase.js';
import { cssColor, type Painter } from './painter.js';
import { needsPath, plainPathOf, SVG } from './plain-path.js';

function lineCss({ drawing, pigment }: StrokeLayer, { x, y, width, height, radii }: Frame): string {
  const { style, mark, offset } = drawing;
  const half = style.thickness / 2;
  const sides = /underline|through/.test(mark) ? [false, false, true, false] : drawing.sides;
  const radius = [0, 1].map((axis) =>
    px(...radii.map((corner) => (mark === 'box' && corner[axis] ? corner[axis] + half : 0))),
  );
  const [top, right, bottom, left] = offset.map((length) => length + half);
  return (
    `position:absolute;box-sizing:border-box;inset:${px(y - top)} auto auto ${px(x - left)};border:solid ${cssColor(pigment)};` +
    `width:${px(width + left + right)};height:${px(height / (mark === 'strike-through' ? 2 : 1) + top + bottom)};` +
    `border-radius:${mark === 'circle' ? '50%' : radius.join('/')};border-width:${px(...sides.map((drawn) => (drawn ? 2 * half : 0)))}`
  );
}

/** A plain border, centred on the edge as a stroke is. It can also be a ring, an underline, a line through or a bracket. A tick or a cross is a path. */
export class LinePainter implements Painter {
  readonly tier = 'fallback';
  readonly #lines: (HTMLElement | SVGElement)[] = [];

  constructor(private readonly node: HTMLElement) {}

  paint({ layers }: StrokePlan): void {
    this.clear();
    const mark = layers.find(({ isBehind }) => !isBehind);
    if (!mark?.progress || mark.drawing.arrow || mark.sketch) return;
    if (needsPath(mark.drawing)) return this.#addPath(mark);
    for (const frame of mark.drawing.frames) {
      const line = this.node.appendChild(this.node.ownerDocument.createElement('div'));
      line.style.cssText = lineCss(mark, frame);
      this.#lines.push(line);
    }
  }

  whenShown(onShown: () => void): void {
    onShown();
  }

  clear(): void {
    for (const line of this.#lines.splice(0)) erase(line);
  }

  #addPath(mark: StrokeLayer): void {
    const [svg, path] = ['svg', 'path'].map((name) => this.node.ownerDocument.createElementNS(SVG, name));
    svg.style.cssText = 'position:absolute;top:0;left:0;width:1px;height:1px;overflow:visible';
    for (const [name, value] of plainPathOf(mark, mark.drawing.style.thickness))
      path.setAttribute(name, value);
    svg.append(path);
    this.#lines.push(this.node.appendChild(svg));
  }
}
