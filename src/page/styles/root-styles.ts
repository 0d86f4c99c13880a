import { getOrMake } from '../cache.js';
import { differences } from '../differences.js';
import { selectorsIn } from './nesting.js';
import type { SheetRules } from './sheet-rules.js';
import type { StyleRule } from './style-rule.js';

export type Root = Document | ShadowRoot;

const INHERITS_PAINT =
  /(^|;)\s*(all|background|border|border-[^;]*(radius|image)|box-shadow|outline): inherit/;
const SETS_OPTION = /--(squircle(?!-brush-)|brush)/;

/** What is known of the sheets of one document or shadow root. */
export class RootStyles {
  #sheets: SheetRules[] = [];
  readonly #selectors = new Map<RegExp, string>();

  constructor(readonly root: Root) {}

  /** Those that are switched on, with those that they import, in the order of the cascade. */
  get sheets(): readonly SheetRules[] {
    return this.#sheets;
  }

  /** A selector list for the elements that inherit an edge or a background. */
  get heirs(): string {
    return this.selectorFor(INHERITS_PAINT);
  }

  /** One for the elements whose pseudo-elements do. */
  get origins(): string {
    if (!this.heirs.includes('::')) return '';
    return selectorsIn(this.heirs)
      .filter((heir) => /::(before|after)/.test(heir))
      .map((heir) => heir.replace(/::\w+/, ':is(*)'))
      .join();
  }

  /** A rule sets one of our custom properties. */
  get options(): boolean {
    return this.has(SETS_OPTION);
  }

  /** A sheet is from another origin. */
  get unreadable(): boolean {
    return this.#sheets.some((sheet) => sheet.isUnreadable);
  }

  /** One list of the selectors of the rules whose declarations match. The same pattern is quick to ask for again. */
  selectorFor(pattern: RegExp): string {
    return getOrMake(this.#selectors, pattern, () => {
      const rules = this.#sheets.flatMap((sheet) => [...sheet.matching(pattern)]);
      return [...new Set(rules.map(({ selector }) => selector))].join();
    });
  }

  has(pattern: RegExp): boolean {
    return this.selectorFor(pattern) !== '';
  }

  /** These rules of its sheets have come or gone. */
  noteRules(rules: StyleRule[]): void {
    for (const pattern of this.#selectors.keys())
      if (rules.some(({ declarations }) => pattern.test(declarations))) this.#selectors.delete(pattern);
  }

  /** Returns the sheets that have come, gone or moved. */
  setSheets(sheets: SheetRules[]): SheetRules[] {
    const before = this.#sheets;
    if (before.length === sheets.length && sheets.every((sheet, i) => sheet === before[i])) return [];
    this.#sheets = sheets;
    this.#selectors.clear();
    const changed = new Set(differences(before, sheets));
    const [stayed, stay] = [before, sheets].map((list) => list.filter((sheet) => !changed.has(sheet)));
    // A sheet may be adopted twice, and then the two differ in length.
    const moved = stayed.length === stay.length ? stay.filter((sheet, i) => sheet !== stayed[i]) : stay;
    return [...changed, ...moved];
  }
}
