import { lazyBorderShapes } from '../../../box/border-shape/load.js';
import { outstanding } from '../../../page/outstanding.js';
import { importsOf, rulesOf } from '../../../page/styles/sheet-parts.js';
import type { SheetReader } from '../../../page/styles/sheet-reader.js';
import { restylesAcrossTrees } from '../../../page/traits.js';
import { mayDropBorderShape, maySetShapes } from '../syntax/declarations.js';
import { CROSSES_TREES } from '../syntax/subjects.js';
import type { Root } from '../watch/listener.js';
import type { Sources } from '../watch/sources.js';
import { isDeclaring, markWithBareDeclarations, nearestSelector, restyleNested } from './mark-rule.js';
import { SheetTexts } from './sheet-texts.js';
import { barSubjects } from './supports-rules.js';
import { parseSheet, TextMarker } from './text-marker.js';

const textOf = (rules: Iterable<CSSRule>): string => [...rules].map(({ cssText }) => cssText).join('');

/** Whether its link, or that of the sheet that imports it, has left the page. */
function isDropped({ href, ownerNode, ownerRule }: CSSStyleSheet): boolean {
  if (ownerRule) return !ownerRule.parentStyleSheet || isDropped(ownerRule.parentStyleSheet);
  return href !== null && !ownerNode;
}

/** Has edits take effect where `selectors` reach another tree. A change of fonts empties WebKit's caches of styles. */
function restyleOtherTrees(selectors: string): void {
  if (restylesAcrossTrees() || !CROSSES_TREES.test(selectors)) return;
  const font = new FontFace('squircle-brush', 'local(squircle-brush)');
  document.fonts.add(font);
  document.fonts.delete(font);
}

/** Keeps the page's sheets marked, in a browser that lacks `corner-shape` or `border-shape`. */
export class SheetMarker {
  readonly #sources: Sources;
  readonly #reader: SheetReader;
  readonly #texts = new SheetTexts();
  /** The sheets whose text has been marked, or is on its way. */
  readonly #begun = new WeakSet<CSSStyleSheet>();
  /** Marking that waits for the parser of `border-shape`, which must say what declarations stand. */
  readonly #waiting = new Map<CSSStyleSheet | CSSRule, () => void>();

  constructor(sources: Sources, reader: SheetReader) {
    this.#reader = reader;
    this.#sources = sources;
  }

  markRoot(root: Root): void {
    for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) this.#markWithImports(sheet);
  }

  /** Marks what scripts have written to the sheet. */
  markEdits(sheet: CSSStyleSheet): void {
    this.#edit(() => {
      // Edits come first, since marking the text may replace a rule round them.
      for (const [rule, text] of [...this.#sources.takeEdits(sheet)].reverse()) this.#markEdit(rule, text);
      const written = this.#sources.takeText(sheet);
      if (written !== undefined) this.#markText(sheet, written);
    });
  }

  #markWithImports(sheet: CSSStyleSheet): void {
    this.markEdits(sheet);
    if (!this.#begun.has(sheet) && rulesOf(sheet).length) this.#edit(() => this.#findText(sheet));
    for (const { styleSheet } of importsOf(sheet)) if (styleSheet) this.#markWithImports(styleSheet);
  }

  /** Our own edits are reported as a script's are, and must not start another round. */
  #edit(change: () => void): void {
    if (this.#sources.isPaused) return;
    this.#sources.isPaused = true;
    try {
      change();
    } catch (error) {
      // This may be inside the page's own call of `insertRule`, which has succeeded.
      reportError(error);
    } finally {
      this.#sources.isPaused = false;
    }
  }

  #markEdit(rule: CSSRule, text: string): void {
    if (!rule.parentStyleSheet || this.#mustWait(rule, text, () => this.#markEdit(rule, text))) return;
    if (isDeclaring(rule)) markWithBareDeclarations(rule);
    restyleNested(rule);
    if (!text && isDeclaring(rule) && maySetShapes(rule.style.cssText))
      restyleOtherTrees(nearestSelector(rule));
    barSubjects(text ? TextMarker.markInserted(rule, text, this.#sources) : rule);
  }

  #markText(sheet: CSSStyleSheet, text: string): void {
    this.#begun.add(sheet);
    this.#waiting.delete(sheet);
    if (this.#mustWait(sheet, text, () => this.#markText(sheet, text))) return;
    if (!maySetShapes(text)) return;
    const wasTouched = this.#reader.hasRead(sheet) || this.#sources.isEdited(sheet);
    TextMarker.markSheet(sheet, text, this.#sources);
    if (wasTouched) restyleOtherTrees(text);
  }

  #mustWait(subject: CSSStyleSheet | CSSRule, text: string, mark: () => void): boolean {
    if (!mayDropBorderShape(text) || lazyBorderShapes.request(this.#markWaiting)) return false;
    this.#waiting.set(subject, mark);
    return true;
  }

  readonly #markWaiting = (): void => {
    const marks = [...this.#waiting.values()];
    this.#waiting.clear();
    for (const mark of marks) this.#edit(mark);
  };

  #findText(sheet: CSSStyleSheet): void {
    this.#begun.add(sheet);
    // A constructed sheet, or a `<style>`, that scripts have filled rule by rule.
    if (!this.#sources.firstRules(sheet).length) return;
    if (sheet.ownerNode && !sheet.href) return this.#markText(sheet, sheet.ownerNode.textContent!);
    const text = sheet.href ? this.#texts.linked(sheet) : this.#moduleText(sheet);
    outstanding.track(
      text.then((found) => {
        if (!isDropped(sheet)) this.#edit(() => this.#markText(sheet, found));
      }),
    );
  }

  /** The one module that parses to the sheet's rules. Of two that differ only in their corners, neither is trusted. */
  async #moduleText(sheet: CSSStyleSheet): Promise<string> {
    const texts = new Set(await this.#texts.modules());
    if (!texts.size) return '';
    const rules = textOf(this.#sources.firstRules(sheet));
    const matches: string[] = [];
    this.#edit(() =>
      matches.push(...[...texts].filter((text) => textOf(parseSheet(text).cssRules) === rules)),
    );
    return matches.length === 1 ? matches[0] : '';
  }
}
