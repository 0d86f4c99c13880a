import type { Course, Drawing, Picture } from './drawing.js';
import { fillCourse, washOf } from './fills.js';
import { edgeOf, TRACKS } from './marks.js';
import { passesAlong } from './passes.js';
import type { Pass } from './hand.js';
import type { Steps } from './steps.js';

/** The course of any mark or fill. */
export function courseOf(drawing: Drawing): Course {
  const { frames, mark, fill, style } = drawing;
  const tracks = frames.flatMap((frame) =>
    fill && mark !== 'circle' ? edgeOf(frame, drawing) : TRACKS[mark](frame, drawing),
  );
  return fill ? fillCourse(tracks, fill, style) : { tracks, style };
}

/** Moves the brush along a course. */
export function* pictureOf({ tracks, style, isWash }: Course): Steps<Picture> {
  const passes: Pass[] = [];
  for (const pass of passesAlong(tracks, style)) {
    passes.push(pass);
    yield;
  }
  return { passes, style, wash: isWash ? washOf(passes, style) : undefined };
}
