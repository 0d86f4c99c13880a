// Words as people type them.

/** What is the same in `oil-pastel`, `Oil pastel` and `oilPastel`, and in `watercolor` and `watercolour`. */
const plain = (word: string): string =>
  word
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace('colour', 'color');

/** The choice that the text spells. */
export const findSpelt = <Word extends string>(choices: readonly Word[], text: string): Word | undefined =>
  choices.find((choice) => choice === text) ?? choices.find((choice) => plain(choice) === plain(text));

/** In a word that is shorter than this, one slip makes too many other words. */
const SHORTEST_MISTYPED = 4;

/** Whether a letter was added, left out, changed, or swapped with the next. */
function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const isRestSame = (fromA: number, fromB: number): boolean => a.slice(at + fromA) === b.slice(at + fromB);
  const isSwapped = a[at] === b[at + 1] && a[at + 1] === b[at] && isRestSame(2, 2);
  return isSwapped || isRestSame(1, 0) || isRestSame(0, 1) || isRestSame(1, 1);
}

/** The choice that the text spells, or misses by one slip. */
export function findMeant(choices: readonly string[], text: string): string | undefined {
  const typed = plain(text);
  const isMistyped = (choice: string): boolean =>
    choice.length >= SHORTEST_MISTYPED && isOneSlipApart(plain(choice), typed);
  return findSpelt(choices, text) ?? choices.find(isMistyped);
}
