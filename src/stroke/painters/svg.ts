import { passesOf } from '../../brush/drawing.js';
import { layersOf, toPathData } from '../../brush/marks.js';
import type { Painter } from './painter.js';

/** Vector shapes, for paper: slow to resize, but sharp, and Chromium prints a canvas that was just tinted as a solid block. */
export const svg: Painter = (node) => ({
  paint({ drawing, frames, elastic }) {
    function create(tag: string, attributes: object): SVGElement {
      const element = node.ownerDocument.createElementNS('http://www.w3.org/2000/svg', tag);
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
      return element;
    }
    const root = create(
      'svg',
      elastic ? { viewBox: `0 0 ${frames[0].width} ${frames[0].height}`, preserveAspectRatio: 'none' } : {},
    );
    root.style.cssText =
      'position:absolute;inset:0;width:100%;height:100%;overflow:visible;fill:currentColor';
    for (const layer of layersOf(passesOf(drawing), drawing.style)) {
      root.append(create('path', { d: toPathData(layer), 'fill-opacity': layer.opacity }));
    }
    node.replaceChildren(root);
  },
});
