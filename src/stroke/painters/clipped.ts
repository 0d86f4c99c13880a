import { passesOf } from '../../brush/drawing.js';
import { layersOf, toPathData } from '../../brush/marks.js';
import { backdrop, showBlocks, type Painter } from './painter.js';

/** Clips a block of colour to each layer of marks. It is slower than a canvas, but takes any CSS gradient. */
export const clipped: Painter = (node) => ({
  paint(plan) {
    const { drawing } = plan;
    const [x, y, css] = backdrop(plan);
    showBlocks(
      node,
      layersOf(passesOf(drawing), drawing.style).map(
        (layer) => `${css}opacity:${layer.opacity};clip-path:path("${toPathData(layer, x, y)}")`,
      ),
    );
  },
});
