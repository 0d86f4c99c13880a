import type { Drawing, Picture } from './drawing.js';
import { fillPicture } from './fills.js';
import { edgeOf, TRACKS } from './marks.js';
import { makePasses } from './passes.js';

/** The picture of any mark or fill. */
export function pictureOf(drawing: Drawing): Picture {
  const { frames, mark, fill, style, progress } = drawing;
  const tracks = frames.flatMap((frame) =>
    fill && mark !== 'circle' ? edgeOf(frame, drawing) : TRACKS[mark](frame, drawing),
  );
  return fill
    ? fillPicture(tracks, fill, style, progress)
    : { passes: makePasses(tracks, style, progress), style };
}
