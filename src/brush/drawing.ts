import type { Outline } from '../geometry/outline.js';
import { makePasses, type Pass } from './hand.js';
import { trackOutline } from './track.js';
import type { Style } from './types.js';

/** Everything that decides a border's marks. Plain JSON, so it can be sent to a worklet. */
export interface Drawing {
  /** One for a block, and one for each line of a phrase. */
  outlines: Outline[];
  /** Whether to draw the top, right, bottom and left. */
  sides: boolean[];
  rightToLeft: boolean;
  style: Style;
  /** How much is drawn, from 0 to 1. */
  progress: number;
}

export const passesOf = ({ outlines, sides, rightToLeft, style, progress }: Drawing): Pass[] =>
  makePasses(
    outlines.flatMap((outline) => trackOutline(outline, sides, rightToLeft)),
    style,
    progress,
  );
