import { parseBorderShape } from '../../options/border-shape/parse.js';
import { MOST_STEPS } from '../../options/border-shape/values.js';
import { cornerOptions } from '../../options/box.js';
import { ANYWHERE } from '../../options/surroundings.js';
import { quote } from '../../options/text.js';
import { remember } from '../../page/cache.js';

const verdicts = new Map<string, boolean>();
const warnings = new Map<string, true>();

/** A rule may give the value to any number of elements, so the warning comes once for all. */
export function warnOfBadShape(text: string, ...element: Element[]): void {
  const advice = `Use ${cornerOptions.borderShape.expects}, of up to ${MOST_STEPS} steps.`;
  remember(warnings, text, () => {
    console.warn(`squircle-brush: border-shape cannot be ${quote(text)}. ${advice}`, ...element);
    return true;
  });
}

/** Whether a browser with `border-shape` would keep this value. With `warns`, one that it would drop is reported. */
export function isBorderShape(text: string, warns: boolean): boolean {
  const isGood = remember(verdicts, text, () => parseBorderShape(text, ANYWHERE.measure) !== undefined);
  if (!isGood && warns) warnOfBadShape(text);
  return isGood;
}
