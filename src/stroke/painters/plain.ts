import { px } from '../../box/css.js';
import { showBlocks, type Painter } from './painter.js';

/** A plain border, centred on the edge as a stroke is. */
export const plain: Painter = (node) => ({
  paint({ frames, drawing: { style, sides } }) {
    const half = style.thickness / 2;
    const blocks = frames.map(({ x, y, width, height, radii }) => {
      const radius = [0, 1].map((axis) => px(...radii.map((corner) => corner[axis] && corner[axis] + half)));
      return (
        `box-sizing:border-box;inset:${px(y - half)} auto auto ${px(x - half)};border:solid;` +
        `width:${px(width + 2 * half)};height:${px(height + 2 * half)};border-radius:${radius.join('/')};` +
        `border-width:${px(...sides.map((drawn) => (drawn ? 2 * half : 0)))}`
      );
    });
    showBlocks(node, blocks);
  },
});
