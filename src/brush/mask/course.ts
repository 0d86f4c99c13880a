import type { Course, Drawing, MaskEdge } from '../drawing.js';
import { blocksOf } from './blocks.js';
import { fringeCourse } from './fringe.js';
import { stainOf } from './stain.js';

/** The course of a drawing that is part of a solid mask's edge. */
export const maskEdgeCourse = (drawing: Drawing, edge: MaskEdge): Course =>
  edge.kind === 'fringe'
    ? fringeCourse(drawing, edge)
    : { tracks: [], style: drawing.style, blocks: blocksOf(stainOf(drawing, edge)) };
