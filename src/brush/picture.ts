import { arrowCourse } from './arrow.js';
import type { Course, Drawing, Picture } from './drawing.js';
import { fillCourse, washOf } from './fills.js';
import { edgeOf, TRACKS } from './marks.js';
import { passesAlong } from './passes.js';
import type { Pass } from './hand.js';
import type { Steps } from './steps.js';

/** The course of any mark, fill or arrow. */
export function courseOf(drawing: Drawing): Course {
  const { frames, mark, fill, arrow, style } = drawing;
  if (arrow) return arrowCourse(arrow, style);
  const tracks = frames.flatMap((frame) =>
    fill && mark !== 'circle' ? edgeOf(frame, drawing) : TRACKS[mark](frame, drawing),
  );
  return fill ? fillCourse(tracks, fill, style) : { tracks, style };
}

/** Moves the brush along a course. */
export function* pictureOf(course: Course): Steps<Picture> {
  const { style, isWash, blocks } = course;
  const passes: Pass[] = [];
  for (let part: Course | undefined = course; part; part = part.next) {
    for (const pass of passesAlong(part.tracks, part.style)) {
      passes.push(pass);
      yield;
    }
  }
  return { passes, style, blocks, wash: isWash ? washOf(passes, style) : undefined };
}
