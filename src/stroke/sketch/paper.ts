// Firefox lays the page out for paper after the last script has run, so ink would not fit an SVG that is fluid.
import { HeldAnimation } from '../../host/held-animation.js';
import { measuresPaper } from '../../page/traits.js';
import type { Survey } from './read/reader.js';
import { ICON_WIDTH } from './tag-layout.js';

/** About the width of A4 or Letter, within its margins. */
const ON_PAPER = { width: '700px' };

function boxesOf({ origin, roots }: Survey): number[] {
  const corner = origin.getBoundingClientRect();
  return roots.flatMap((svg) => {
    const { x, y, width, height } = svg.getBoundingClientRect();
    return [x - corner.x, y - corner.y, width, height];
  });
}

/** Whether ink that is made as printing starts will lie on its SVGs. It tries them at the width of paper. */
export function fitsPaper(survey: Survey): boolean {
  if (measuresPaper() || !survey.frame || survey.frame.width <= ICON_WIDTH) return true;
  const before = boxesOf(survey);
  const trial = new HeldAnimation(survey.origin.ownerDocument.documentElement, ON_PAPER);
  const after = boxesOf(survey);
  trial.end();
  return before.every((length, i) => Math.abs(length - after[i]) < 1);
}
