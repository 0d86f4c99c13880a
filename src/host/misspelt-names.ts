import { findMeant } from '../options/spelling.js';
import { customProperties, type Table } from '../options/table.js';
import { quote } from '../options/text.js';
import { getOrMake, remember } from '../page/cache.js';
import type { Host } from './host.js';

const warnedOf = new WeakMap<Node, Set<string>>();
/** The option's custom property that each name stands for. A name that is near to none stands for itself. */
const meaningsByTable = new WeakMap<Table, Map<string, string>>();

function isFirstWarning(place: Node, name: string): boolean {
  const names = getOrMake(warnedOf, place, () => new Set());
  const isFirst = !names.has(name);
  names.add(name);
  return isFirst;
}

function suggest(element: Element, name: string, meant: string, label = `<${element.localName}>`): void {
  console.warn(`${label}: there is no option ${quote(name)}. Did you mean ${quote(meant)}?`, element);
}

/** Warns once of each name that nearly is an option's. Any other may be meant for other code. */
export function warnOfMisspelt(
  element: Element,
  names: readonly string[],
  known: readonly string[],
  label?: string,
): void {
  for (const name of names) {
    const meant = known.includes(name) ? undefined : findMeant(known, name);
    if (meant && isFirstWarning(element, name)) suggest(element, name, meant, label);
  }
}

/**
 * The same for the element's custom properties. It is once for the document, since a rule reaches many elements.
 * One that a `var()` reads is the page's own.
 */
export function warnOfMisspeltProperties({ element, css, page }: Host, table: Table): void {
  const { optionLikeNames, variables } = page!.styles.sheets;
  const meanings = getOrMake(meaningsByTable, table, () => new Map<string, string>());
  for (const name of optionLikeNames) {
    const meant = remember(meanings, name, () => findMeant(customProperties(table), name) ?? name);
    if (meant === name || variables.has(name) || !css.getPropertyValue(name)) continue;
    if (isFirstWarning(element.ownerDocument, name)) suggest(element, name, meant);
  }
}
