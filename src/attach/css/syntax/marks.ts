// A mark is a custom property that stands in a rule for a corner's shape, so that the browser's own cascade picks the
// winner. Which logical corner competes with a physical one depends on the element's writing mode, and a rule cannot
// know that. So there is a mark for each of the sixteen pairs, and an element reads the four that its mode selects.
import { tidy, toFour, words } from '../../../options/text.js';
import { BORDER_SHAPE, CORNERS, type Declaration, isShapeList, REMOVED } from './declarations.js';
import { blankOpaque, closingParenthesis } from './statements.js';

/** A physical corner, 0 to 3, and a logical one, 4 to 7, that are the same corner in some writing mode. */
export type CornerPair = readonly [physical: number, logical: number];

export const PAIRS: readonly CornerPair[] = [0, 1, 2, 3].flatMap((physical) =>
  [4, 5, 6, 7].map((logical): CornerPair => [physical, logical]),
);

export const markName = ([physical, logical]: CornerPair): string => `--corner-shape-${physical}${logical}`;

/** The one mark of `border-shape`. */
export const BORDER_MARK = '--border-shape-mark';

/** The pairs of an element's corners, clockwise from the top left (CSS Writing Modes 4, section 6.4). */
export function pairsIn(writingMode: string, direction: string): CornerPair[] {
  let logical = [4, 5, 6, 7];
  if (writingMode.endsWith('rl')) logical = [7, 4, 5, 6];
  if (writingMode.endsWith('lr')) logical = [4, 7, 6, 5];
  const isReversed = (direction === 'rtl') !== (writingMode === 'sideways-lr');
  // Reversing the inline axis swaps 4 with 5, and 6 with 7.
  return logical.map((corner, physical) => [physical, isReversed ? corner ^ 1 : corner]);
}

/** Which of one block's declarations decides the pair. Each overrides those before it on the corners that it sets. */
export function winnerFor(declarations: Declaration[], pair: CornerPair): Declaration | undefined {
  const [first, second] = pair
    .map((corner) => declarations.map(({ name }) => CORNERS.get(name)?.includes(corner)).lastIndexOf(true))
    .sort((a, b) => a - b)
    .map((index) => declarations[index])
    .filter((declaration) => declaration && declaration.value !== REMOVED);
  return !second || (first.important && !second.important) ? first : second;
}

export function borderShapeWinner(declarations: Declaration[]): Declaration | undefined {
  const last = declarations.findLast(({ name }) => name === BORDER_SHAPE);
  return last?.value === REMOVED ? undefined : last;
}

/**
 * Where a rule stands against a `style` attribute, which a computed value does not say. A rule from another tree than
 * the element's is judged by its tree before it is by the attribute (CSS Cascade 5, section 6.1).
 */
const RANKS = {
  rule: 0,
  inline: 1,
  outerRule: 2,
  importantRule: 3,
  importantInline: 4,
  importantInnerRule: 5,
};

function rankOf(important: boolean, selector: string): number {
  if (important)
    return /^:host(\([^ ]*\))?$|::slotted\(/.test(selector) ? RANKS.importantInnerRule : RANKS.importantRule;
  return selector.includes('::part(') ? RANKS.outerRule : RANKS.rule;
}

/** A missing variable would void the whole mark, and its rank with it. */
const withFallbacks = (value: string): string => value.replace(/(var\(\s*--[^,()\s]+)\s*\)/gi, '$1, none)');

/** The value of a mark for a declaration in a rule with this selector: its rank, its name and its value. */
export function markValue({ name, value, important }: Declaration, selector: string): string {
  // Only this keyword needs the cascade. WebKit would give every element that inherits a mark the first one's value.
  if (value === 'revert-layer') return value;
  return `${rankOf(important, selector)} ${name} ${withFallbacks(value)}`;
}

/** A mark that is reverted shows no rank. So beside an important `revert-layer`, this property has it. */
export const revertName = (mark: string): string => `${mark}-reverted`;

/** Its value, for a declaration that would undo what a `style` attribute says. That of a part is in another tree. */
export function revertValue({ value, important }: Declaration, selector: string): string | undefined {
  if (value === 'revert-layer' && important && !selector.includes('::part('))
    return `${rankOf(important, selector)}`;
}

/** Replaces each `var()`. `read` gives a custom property's computed value, or `''`. */
export function substitute(value: string, read: (name: string) => string): string {
  const start = blankOpaque(value).search(/var\(/i);
  if (start < 0) return value;
  const open = start + 'var'.length;
  const close = closingParenthesis(value, open);
  const [name, ...fallback] = value.slice(open + 1, close).split(',');
  const replacement = read(name.trim()) || (fallback.length ? substitute(fallback.join(), read) : 'none');
  return `${value.slice(0, start)} ${replacement} ${substitute(value.slice(close + 1), read)}`;
}

/** What holds for the mark of this name, given the winner in the element's `style` attribute. */
export function withInline(
  name: string,
  inline: Declaration | undefined,
  read: (name: string) => string,
): string {
  const mark = read(name);
  if (!inline || inline.value === 'revert-layer') return mark;
  const rank = inline.important ? RANKS.importantInline : RANKS.inline;
  const isOverridden = [mark, read(revertName(name))].some((value) => parseInt(value) > rank);
  return isOverridden ? mark : `${rank} ${inline.name} ${substitute(inline.value, read)}`;
}

/** The shape that a computed mark gives its corner, or `inherit`. */
export function shapeOf(mark: string, pair: CornerPair): string {
  const [, name, ...shapes] = words(tidy(mark));
  const value = shapes.join(' ');
  if (value === 'inherit') return value;
  // What `var()` gave may be no shape, and then the corner is as if nothing had set it.
  if (!CORNERS.has(name) || !isShapeList(name, value)) return 'round';
  return toFour(shapes)[CORNERS.get(name)!.findIndex((corner) => pair.includes(corner))];
}
