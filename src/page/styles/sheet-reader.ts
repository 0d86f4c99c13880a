// What the page's style sheets say about when a box may look different.
import { getOrMake } from '../cache.js';
import { WeakList } from '../weak-list.js';
import { INHERITED } from './declarations.js';
import { type Root, RootStyles } from './root-styles.js';
import type { SelectorIndex } from './selector-index.js';
import { importsOf } from './sheet-parts.js';
import { type RuleMaker, SheetRules } from './sheet-rules.js';
import { type Context, LAYER_ORDER, type StyleRule, withMedia } from './style-rule.js';

export type { Root, StyleRule };

/** Stand for the browser's own sheet, and for whatever a sheet that cannot be read may hold. */
const BUILT_IN =
  '[hidden],[open],[type],[tabindex],[contenteditable],:focus-visible,:disabled,:autofill,:is(button,input,select):is(:hover,:active)';
const BUILT_IN_INHERITED = '[dir],[lang],[href]';
const UNKNOWN =
  '[any],:hover,:active,:focus-within,:is(:focus,:checked,:placeholder-shown,:invalid) ~ *,:target,:empty,:last-child';

const OPTION_LIKE = /--(squ|bru)[\w-]*(?=\s*:)/gi;

/** Reads each rule once, however many roots share its sheet, and adds its selectors to the index. */
export class SheetReader implements RuleMaker {
  /** The custom properties that painting may rest on, each up to the first character that a browser may escape. */
  readonly variables = new Set<string>();
  /** The custom properties that are set, and that begin as those of our options do. */
  readonly optionLikeNames = new Set<string>();
  /** Each is told of every rule as it is read. */
  readonly onRule = new Set<(rule: StyleRule) => void>();
  /** Each is told when a root that has been read before gains or loses sheets or rules. */
  readonly onChange = new Set<(root: Root, rules: StyleRule[]) => void>();
  /** While this is set, it is we who look at a rule's `style`. */
  isReading = false;
  readonly #byRoot = new WeakMap<Node, RootStyles>();
  readonly #bySheet = new WeakMap<CSSStyleSheet, SheetRules>();
  readonly #sheets = new WeakList<SheetRules>();
  readonly #users = new WeakMap<SheetRules, WeakList<RootStyles>>();
  readonly #edited = new Set<SheetRules>();

  constructor(private readonly index: SelectorIndex) {
    index.add(BUILT_IN, false);
    index.add(BUILT_IN_INHERITED, true);
  }

  /** What was last read of a root's sheets. */
  of(root: Node): RootStyles | undefined {
    return this.#byRoot.get(root);
  }

  /** Whether the sheet has been read since it last got a new text. */
  hasRead(sheet: CSSStyleSheet): boolean {
    return this.#bySheet.get(sheet)?.hasRead(sheet.cssRules[0]) ?? false;
  }

  /** Every rule that has been read so far. */
  rules(): StyleRule[] {
    return this.#sheets.list().flatMap(({ rules }) => [...rules]);
  }

  noteVariables(text: string): void {
    if (!text.includes('--')) return;
    for (const [, name] of text.matchAll(/(?:var|style)\(\s*([\w-]+)/g)) this.variables.add(name);
    for (const [name] of text.matchAll(OPTION_LIKE)) this.optionLikeNames.add(name);
  }

  /** A script has edited the sheet: this rule of it, if one is given. */
  noteEdit(sheet: CSSStyleSheet, rule?: CSSRule): void {
    const rules = this.#bySheet.get(sheet);
    if (!rules) return;
    if (rule) rules.noteEdit(rule);
    this.#edited.add(rules);
  }

  /** A script has edited the list. That of a whole sheet is looked at whenever its root is read. */
  noteMediaEdit(media: MediaList): void {
    for (const sheet of this.#sheets.list()) {
      const rule = sheet.ruleWith(media);
      if (rule?.parentStyleSheet) this.noteEdit(rule.parentStyleSheet, rule);
    }
  }

  /** Notes an edit if the rule's declarations have changed. */
  recheck(rule: CSSRule): void {
    const sheet = rule.parentStyleSheet;
    if (sheet && this.#reading(() => this.#bySheet.get(sheet)?.hasChanged(rule))) this.noteEdit(sheet, rule);
  }

  /** Catches up with the edits that have been noted. */
  readEdits(): void {
    for (const sheet of this.#edited) this.#update(sheet);
  }

  /** Brings what is known of a root's sheets up to date. */
  read(root: Root): RootStyles {
    const isNew = !this.#byRoot.has(root);
    const styles = getOrMake(this.#byRoot, root, () => new RootStyles(root));
    const sheets = [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])].flatMap((sheet) =>
      this.#withImports(sheet, []),
    );
    for (const sheet of sheets) this.#update(sheet);
    const changed = styles.setSheets(sheets);
    const present = new Set(changed.length ? sheets : []);
    for (const sheet of changed) {
      const users = getOrMake(this.#users, sheet, () => new WeakList());
      if (present.has(sheet)) users.add(styles);
      else users.delete(styles);
    }
    if (changed.length && !isNew)
      this.#tell(
        root,
        changed.flatMap(({ rules }) => [...rules]),
      );
    return styles;
  }

  make(selector: string, declarations: string, context: Context, source: CSSRule): StyleRule {
    const conditions = [...context.conditions];
    if (/\d[sdl]?v[whibm]/.test(declarations)) conditions.push('@viewport');
    if (/\dcq/.test(declarations)) conditions.push('@container');
    this.noteVariables(declarations);
    for (const condition of context.conditions) this.noteVariables(condition);
    const inherited = declarations === LAYER_ORDER || INHERITED.test(declarations);
    const selectors = this.index.add(selector + context.nesting.limits, inherited, conditions);
    const rule = { selector, declarations, selectors, source };
    for (const listener of this.onRule) listener(rule);
    return rule;
  }

  unknown(): StyleRule {
    return { selector: '*', declarations: '', selectors: this.index.add(UNKNOWN, true) };
  }

  #withImports(sheet: CSSStyleSheet | null, outer: string[]): SheetRules[] {
    if (!sheet || sheet.disabled) return [];
    const conditions = withMedia(outer, sheet.media);
    let rules = this.#bySheet.get(sheet);
    if (!rules || rules.conditions.join() !== conditions.join()) {
      rules = new SheetRules(sheet, conditions, this);
      this.#bySheet.set(sheet, rules);
      this.#sheets.add(rules);
    }
    return [
      ...importsOf(sheet).flatMap(({ styleSheet }) => this.#withImports(styleSheet, conditions)),
      rules,
    ];
  }

  #update(sheet: SheetRules): void {
    this.#edited.delete(sheet);
    const rules = this.#reading(() => sheet.update());
    if (!rules.length) return;
    for (const styles of this.#users.get(sheet)?.list() ?? []) {
      styles.noteRules(rules);
      this.#tell(styles.root, rules);
    }
  }

  #tell(root: Root, rules: StyleRule[]): void {
    for (const listener of this.onChange) listener(root, rules);
  }

  #reading<Result>(read: () => Result): Result {
    this.isReading = true;
    try {
      return read();
    } finally {
      this.isReading = false;
    }
  }
}
