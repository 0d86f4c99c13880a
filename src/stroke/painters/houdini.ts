import { addText, loadWorklet } from '../../page/worklet.js';
import { backdrop, showBlocks, type Painter } from './painter.js';

export const workletReady = loadWorklet(() => import('./stroke.worklet.js?source').then(addText));

/** Masks a block of colour with the marks, which a paint worklet makes. */
export const houdini: Painter = (node) => ({
  paint(plan) {
    const [x, y, css] = backdrop(plan);
    showBlocks(node, [`${css}mask:paint(brush-stroke);--stroke:${JSON.stringify([x, y, plan.drawing])}`]);
  },
});
