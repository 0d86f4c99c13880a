// Options that are set as custom properties.
import type { Host } from '../../host/host.js';
import { customProperties, type Table } from '../../options/table.js';
import { getOrMake } from '../../page/cache.js';
import { stopInheritance } from '../../page/custom-properties.js';
import { OPTION } from '../../page/styles/declarations.js';

/** In a shadow root of ours it holds every option's custom property, so that one read or one transition covers them all. */
export const ALL_OPTIONS = '--squircle-brush-options';

const rulesByTable = new WeakMap<Table, string>();

/** The rule that stops the options from inheriting, and gathers them. */
export const optionRule = (table: Table): string =>
  getOrMake(rulesByTable, table, () => {
    const names = customProperties(table);
    const resets = names.map((name) => `${name}:initial;`).join('');
    return `:host{${resets}${ALL_OPTIONS}:0${names.map((name) => ` var(${name},/)`).join('')}}`;
  });

/** Whether any option's custom property may be set on the element. */
export function maySetOptions(
  { element, root, css, page }: Host,
  table: Table,
  isFirstRead: boolean,
): boolean {
  if (root) return !/^\s*0([\s/*]|not-set)*$/.test(css.getPropertyValue(ALL_OPTIONS));
  const { options = true, unreadable } = page!.styles.sheets.of(element.getRootNode()) ?? {};
  // After the first read, an animation may have set one. A component may style itself.
  const may =
    !isFirstRead ||
    options ||
    unreadable ||
    element.shadowRoot ||
    OPTION.test(element.getAttribute('style')!);
  if (may) stopInheritance(element.ownerDocument, customProperties(table));
  return Boolean(may);
}
