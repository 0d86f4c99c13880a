import { px } from '../../box/css.js';
import { append, cssColor, type NodeSource, type Painter, type StrokePlan } from './painter.js';

/** A plain border, centred on the edge as a stroke is. Of the other marks it can show only an underline and a bracket. */
export class PlainPainter implements Painter {
  readonly bytes = 0;
  #lines: HTMLElement[] = [];

  constructor(private readonly nodeOf: NodeSource) {}

  paint({ drawings }: StrokePlan): void {
    this.clear();
    for (const { drawing, pigment, behind } of drawings) {
      const { frames, style, mark, offset, progress } = drawing;
      const half = style.thickness / 2;
      const sides = /underline|through/.test(mark) ? [false, false, true, false] : drawing.sides;
      for (const { x, y, width, height, radii } of behind || !progress ? [] : frames) {
        const radius = [0, 1].map((axis) =>
          px(...radii.map((corner) => (mark === 'box' && corner[axis] ? corner[axis] + half : 0))),
        );
        const [top, right, bottom, left] = offset.map((length) => length + half);
        const line = append(this.nodeOf(false), 'div');
        line.style.cssText =
          `position:absolute;box-sizing:border-box;inset:${px(y - top)} auto auto ${px(x - left)};border:solid ${cssColor(pigment)};` +
          `width:${px(width + left + right)};height:${px(height / (mark === 'strike-through' ? 2 : 1) + top + bottom)};` +
          `border-radius:${mark === 'circle' ? '50%' : radius.join('/')};border-width:${px(...sides.map((drawn) => (drawn ? 2 * half : 0)))}`;
        this.#lines.push(line);
      }
    }
  }

  clear(): void {
    for (const line of this.#lines.splice(0)) line.remove();
  }
}
