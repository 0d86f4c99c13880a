import { findMeant } from '../options/spelling.js';
import { quote } from '../options/text.js';
import { getOrMake } from '../page/cache.js';

const warnedOf = new WeakMap<Element, Set<string>>();

/** Warns once of each name that nearly is an option's. Any other may be meant for other code. */
export function warnOfMisspelt(
  element: Element,
  names: readonly string[],
  known: readonly string[],
  label = `<${element.localName}>`,
): void {
  for (const name of names) {
    const meant = known.includes(name) ? undefined : findMeant(known, name);
    if (!meant || warnedOf.get(element)?.has(name)) continue;
    getOrMake(warnedOf, element, () => new Set()).add(name);
    console.warn(`${label}: there is no option ${quote(name)}. Did you mean ${quote(meant)}?`, element);
  }
}
