import type { Course, Drawing } from '../drawing.js';
import { courseOf } from '../picture.js';
import { blocksOf } from './blocks.js';
import { fringeCourse } from './fringe.js';
import { stainOf } from './stain.js';

/** The course of any drawing, even one that is part of a mask's edge. A page with no mask does not download it. */
export function maskCourseOf(drawing: Drawing): Course {
  const { maskEdge, style } = drawing;
  if (!maskEdge) return courseOf(drawing);
  if (maskEdge.kind === 'fringe') return fringeCourse(drawing, maskEdge);
  return { tracks: [], style, blocks: blocksOf(stainOf(drawing, maskEdge)) };
}
