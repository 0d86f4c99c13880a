import { Host } from '../../../host/host.js';
import { ancestryOf, ownRoots } from '../../../page/ancestry.js';
import { hasBorderShape, hasCornerShape } from '../../../page/capabilities.js';
import { stopInheritance } from '../../../page/custom-properties.js';
import type { Stop } from '../../../page/each.js';
import { Page } from '../../../page/page.js';
import { scheduler } from '../../../page/scheduler.js';
import type { StyleRule } from '../../../page/styles/sheet-reader.js';
import { reachEverything, type StyleChanges } from '../../../page/styles/style-changes.js';
import { WeakList } from '../../../page/weak-list.js';
import { attachedElements, RULES, setOptions } from '../../attached-element.js';
import { SheetMarker } from '../mark/sheet-marker.js';
import { MISSING } from '../syntax/declarations.js';
import { BORDER_MARK, markName, PAIRS } from '../syntax/marks.js';
import type { ChangeListener, Root } from '../watch/listener.js';
import type { Polyfill } from '../watch/polyfill.js';
import type { RootWatcher } from '../watch/root-watcher.js';
import { STORED } from '../watch/stored.js';
import { aliasOf, restoreScale } from './alias.js';
import { borderShapeOf } from './border-shape-of.js';
import { ASKS, Candidates } from './candidates.js';
import { DecidingRules } from './deciding-rules.js';
import { givenTo, OPTIONS, type Readers } from './given.js';
import { ShapeReader } from './shape-reader.js';
import { OWN_TAGS } from '../../own-tags.js';

/** This many of the rules whose declarations a script last took hold of are looked at again in every run. */
const MOST_HELD_RULES = 16;

const isPaintedByRule = (element: Element): boolean =>
  attachedElements.get(element)?.owners.has(RULES) ?? false;

/** Finds the elements that a style rule asks to be shaped or stroked, and keeps them attached for as long as it does. */
export class Finder implements ChangeListener {
  readonly #roots: RootWatcher;
  readonly #polyfill?: Polyfill;
  readonly #styles: StyleChanges;
  readonly #marker?: SheetMarker;
  readonly #readers: Readers;
  readonly #candidates: Candidates;
  readonly #deciding = new DecidingRules();
  readonly #dueRoots = new Set<Root>();
  readonly #heldRules = new Set<CSSRule>();
  readonly #painted = new WeakList<Element>();
  /** A shadow root's elements are watched while it is in the page, once paint may rest on them. */
  readonly #watched = new Map<Root, Stop>();
  #isStopped = true;
  #hasRunThisFrame = false;

  /** `polyfill` is for a browser that lacks `corner-shape` or `border-shape`. */
  constructor(document: Document, roots: RootWatcher, polyfill?: Polyfill) {
    this.#roots = roots;
    this.#polyfill = polyfill;
    const page = Page.of(document);
    if (polyfill && !hasBorderShape)
      page.borderShapeOf = (element, css) =>
        this.#isStopped ? '' : borderShapeOf(element, css, polyfill.inline);
    this.#styles = page.styles;
    this.#marker = polyfill && new SheetMarker(polyfill.sources, page.styles.sheets);
    const { sheets, watchers, afterSweep } = this.#styles;
    this.#candidates = new Candidates(roots, sheets, isPaintedByRule);
    this.#readers = {
      sheets,
      shapes: hasCornerShape ? undefined : new ShapeReader(polyfill!.inline),
      borderShapeOf: page.borderShapeOf,
      aliasOf: (element, css) => aliasOf(element, css, sheets, this.#candidates.extra),
    };
    const marks = polyfill
      ? [...PAIRS.map(markName), BORDER_MARK, ...MISSING.map((name) => STORED + name)]
      : [];
    stopInheritance(document, [...OPTIONS, ...marks]);

    for (const rule of sheets.rules()) this.#onRule(rule);
    sheets.onRule.add((rule) => this.#onRule(rule));
    sheets.onChange.add((root, rules) => this.#onRulesChanged(root, rules));
    watchers.onChange.add((change) => {
      const depth = this.#deciding.depthOf(change.dependency.list);
      if (depth && !this.#isStopped) this.#candidates.follow(change, depth);
    });
    afterSweep.add(() => this.#run());
  }

  /** `selectors` name more elements to look at. */
  start(selectors: string[]): void {
    this.#candidates.extra = selectors.map((selector) => `,${selector}`).join('');
    this.#isStopped = false;
    this.refresh();
  }

  /** Reads every sheet and element again, now. */
  refresh(): void {
    for (const root of this.#roots.all()) {
      this.#dueRoots.add(root);
      this.#candidates.add(root, 'descendants');
    }
    for (const element of this.#painted.list()) this.#candidates.add(element, 'elements');
    this.#run();
  }

  stop(): void {
    this.#isStopped = true;
    for (const element of this.#painted.takeAll()) setOptions(element, RULES);
  }

  sheetsChanged(root?: Root): void {
    for (const one of root ? [root] : this.#roots.all()) if (this.#roots.has(one)) this.#dueRoots.add(one);
    this.#runSoon();
  }

  sheetReplaced(sheet: CSSStyleSheet): void {
    this.#onEdit(sheet);
  }

  ruleChanged(rule: CSSRule, sheet: CSSStyleSheet): void {
    if (rule instanceof CSSImportRule) this.sheetsChanged();
    this.#onEdit(sheet, rule);
  }

  ruleExposed(rule: CSSRule): void {
    if (this.#styles.sheets.isReading || this.#polyfill?.sources.isPaused) return;
    this.#heldRules.delete(rule);
    this.#heldRules.add(rule);
    this.#runSoon();
  }

  mediaChanged(media: MediaList): void {
    this.#styles.sheets.noteMediaEdit(media);
    this.sheetsChanged();
  }

  treeAdded(node: Element | Root): void {
    this.#candidates.add(node, 'descendants');
    this.#runSoon();
  }

  styleChanged(element: Element, before: string): void {
    const text = element.getAttribute('style') ?? '';
    this.#deciding.note(text);
    const parts = [before, text].map((one) => this.#deciding.inlinePart(one));
    if (parts[0].text === parts[1].text) return;
    if (parts.some(({ depth }) => depth === 'descendants')) this.#candidates.add(element, 'descendants');
    this.elementChanged(element);
  }

  elementChanged(element: Element): void {
    this.#candidates.add(element, 'elements');
    this.#runSoon();
  }

  #onEdit(sheet: CSSStyleSheet, rule?: CSSRule): void {
    this.#styles.sheets.noteEdit(sheet, rule);
    // At once, so that a script which keeps an `@supports` rule keeps the one that stays.
    this.#marker?.markEdits(sheet);
    this.#runSoon();
  }

  #onRule(rule: StyleRule): void {
    this.#deciding.note(rule.declarations, rule.selectors);
    restoreScale(rule);
  }

  #onRulesChanged(root: Root, rules: StyleRule[]): void {
    if (!this.#roots.has(root)) return;
    this.#dueRoots.add(root);
    if (!reachEverything(rules) || !rules.some(({ selectors }) => this.#deciding.depthOf(selectors))) return;
    this.#candidates.add(root, 'descendants');
    // No selector finds those that the rules have left.
    for (const element of this.#painted.list()) this.#candidates.add(element, 'elements');
  }

  /** Runs before the next paint: the first time in a frame at once, as this may be the frame's last script. */
  #runSoon(): void {
    if (this.#hasRunThisFrame) return;
    this.#hasRunThisFrame = true;
    scheduler.nextFrame(() => {
      this.#hasRunThisFrame = false;
    });
    queueMicrotask(() => this.#run());
  }

  /** Does all that is due: sheets first, then reads of elements, then attaching. */
  #run(): void {
    this.#readSheets();
    const all = this.#candidates
      .take()
      .filter((element) => element.isConnected && 'style' in element) as HTMLElement[];
    if (this.#isStopped) return;
    const elements = all.filter((element) => !element.matches(OWN_TAGS));
    for (const tag of all) if (tag.matches(OWN_TAGS)) this.#tellTag(tag);
    for (const element of elements) this.#watchInputsOf(element);
    const found = elements.map((element) => givenTo(element, this.#readers));
    elements.forEach((element, i) => {
      if (found[i]) this.#painted.add(element);
      else this.#painted.delete(element);
      setOptions(element, RULES, found[i]);
    });
  }

  /** One of our tags reads its own `border-shape`, but may have been drawn before that could be known. */
  #tellTag(tag: HTMLElement): void {
    if (this.#readers.borderShapeOf?.(tag, getComputedStyle(tag))) Host.of(tag).invalidate();
  }

  #readSheets(): void {
    const { sheets } = this.#styles;
    for (const rule of this.#heldRules) {
      sheets.recheck(rule);
      if (this.#heldRules.size > MOST_HELD_RULES) this.#heldRules.delete(rule);
    }
    sheets.readEdits();
    // Reading a root that has changed adds it again, and it is then found to be up to date.
    for (const root of this.#dueRoots) {
      this.#dueRoots.delete(root);
      this.#marker?.markRoot(root);
      if (sheets.read(root).has(ASKS) || !('host' in root)) this.#watch(root);
    }
    for (const [root, stop] of this.#watched) {
      if (root.isConnected) continue;
      this.#watched.delete(root);
      stop();
    }
  }

  #watch(root: Root): void {
    if (root.isConnected && !this.#watched.has(root)) this.#watched.set(root, this.#styles.watchRoot(root));
  }

  /** Watches whatever, besides its own root, could bring the element paint. */
  #watchInputsOf(element: HTMLElement): void {
    this.#deciding.note(element.getAttribute('style') ?? '');
    if (!this.#roots.hasShadowRoots && !this.#styles.index.features.has('@container')) return;
    const ancestry = ancestryOf(element);
    for (const node of ancestry) if (!node.parentNode && !ownRoots.has(node)) this.#watch(node as Root);
    this.#styles.watchContainers({ ancestry, hasRelativeLengths: false });
  }
}
