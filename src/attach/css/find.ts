// Finds the elements that a style rule asks to be shaped or stroked, and keeps them attached for as long as it does.
import { ancestryOf, isElement } from '../../page/ancestry.js';
import { stopInheritance } from '../../page/custom-properties.js';
import { Page } from '../../page/page.js';
import { scheduler } from '../../page/scheduler.js';
import { loosen, mayMatch, ANCESTORS, SELF } from '../../page/selectors.js';
import { type Change, scopeOf } from '../../page/styles/watchers.js';
import { attachedElements, listAttached, RULES, setOptions } from '../attached-element.js';
import {
  askedIn,
  deciding,
  inheritsShape,
  judgeAgain,
  noteVariables,
  readAsked,
  setsVariable,
  variables,
} from './asked.js';
import { updateCopy } from './copies.js';
import { noteMarkup, PROPERTIES } from './corner-shape.js';
import { givenTo, OPTIONS } from './given.js';
import { type Listener, OWN_TAGS, type Root, roots } from './roots.js';

const INLINE = '[style*=corner- i],[style*="--squircle"],[style*="--brush"],[data-corner-shape]';
const NOT_INHERITED = [...PROPERTIES, ...OPTIONS];
/** A page that is written for hyperellipse shrinks its radii until that has loaded. */
const FULL_SCALE = '*{--corner-scale:1!important}';
/** Unlike a call, this can be taken back. */
const OWN_SHAPE = '@property --corner-shape{syntax:"*";inherits:false}';

const { styles } = Page.of(document);
const dueRoots = new Set<Root>();
const dueTrees = new Set<Element | Root>();
const dueElements = new Set<Element>();
/** What each element's attributes last said that matters here. */
const inlineTexts = new WeakMap<Element, string>();
/** Ends the watch on each shadow root, which lasts while it is in the page and has rules of ours. */
const watched = new Map<Root, () => void>();
let moreSelectors = '';
let running = false;
let busy = false;
let ranThisFrame = false;

const select = (scope: Element | Root, selector: string): Element[] => [
  ...(isElement(scope) && scope.matches(`:is(${selector})`) ? [scope] : []),
  ...scope.querySelectorAll(`:is(${selector})`),
];

const selectorFor = (node: Node): string =>
  `${askedIn.get(node.getRootNode())?.selector ?? ''},${INLINE},${moreSelectors}`;

const moreRules = (root: Root): string =>
  (variables.has('--corner-scale') && askedIn.has(root) ? FULL_SCALE : '') +
  (root !== document || inheritsShape() ? '' : OWN_SHAPE);

function readRoots(due: Root[]): void {
  const copy = (root: Root): void => updateCopy(root, moreRules(root), () => listener.sheets(root));
  for (const root of due) {
    copy(root);
    styles.recheck(root);
  }
  styles.sweep(); // The boxes that new rules reach are told first.
  for (const root of due) {
    styles.sheets.read(root);
    const more = moreRules(root);
    const changed = readAsked(root);
    const asked = askedIn.get(root)!;
    if (more !== moreRules(root)) {
      copy(root);
      styles.watchers.restyled(root, true);
    }
    if (!changed || changed.length > 50 || changed.some(({ declarations }) => setsVariable(declarations)))
      dueTrees.add(root);
    if (changed?.length)
      for (const element of select(root, changed.map(({ selector }) => selector).join()))
        dueElements.add(element);
    if (asked.selector.includes(':host')) dueElements.add((root as ShadowRoot).host);
    if ((asked.selector || root === document) && root.isConnected && !watched.has(root))
      watched.set(root, styles.watchRoot(root));
  }
}

/** Does all that is due: sheets first, then reads of elements, then attaching. */
function run(): void {
  if (!running || busy) return;
  busy = true;
  try {
    const due = [...dueRoots];
    dueRoots.clear();
    if (due.length) readRoots(due);
  } finally {
    busy = false;
  }
  for (const [root, stop] of watched) if (!root.isConnected && watched.delete(root)) stop();
  for (const tree of dueTrees)
    if (tree.isConnected) for (const element of select(tree, selectorFor(tree))) dueElements.add(element);
  const elements = [...dueElements].filter(
    (element) =>
      isElement(element) && element.isConnected && 'style' in element && !element.matches(OWN_TAGS),
  );
  dueTrees.clear();
  dueElements.clear();
  const found = elements.map((element) => {
    const inline = element.getAttribute('style') ?? '';
    const anyway = element.shadowRoot || askedIn.get(element.getRootNode())?.anyway || inline.includes('--');
    if (inline) noteVariables(inline);
    if (styles.index.features.has('@container'))
      styles.watchContainers({ ancestry: ancestryOf(element), hasRelativeLengths: false });
    return givenTo(element as HTMLElement, Boolean(anyway));
  });
  judgeAgain();
  elements.forEach((element, i) => setOptions(element, RULES, found[i]));
}

/** Runs before the next paint: the first time in a frame at once, as this may be the frame's last script. */
function runSoon(): void {
  scheduler.askFrame();
  if (ranThisFrame) return;
  ranThisFrame = true;
  requestAnimationFrame(() => (ranThisFrame = false));
  queueMicrotask(run);
}

function onChange({ dependency, node, reach, features: changed }: Change): void {
  const deep = deciding.get(dependency.list);
  if (deep === undefined) return;
  const scope = scopeOf(node, reach) as Element | Root | null;
  const loose = loosen(dependency, changed);
  const subjects =
    reach === SELF
      ? [node]
      : reach === ANCESTORS
        ? ancestryOf(node)
        : scope
          ? select(scope, CSS.supports(`selector(${loose})`) ? loose : '*')
          : [];
  for (const subject of subjects.filter(isElement)) {
    if (!mayMatch(subject, loose)) continue;
    if (deep) dueTrees.add(subject);
    // A rule that sets only a radius reaches many elements that nothing asks for.
    if (
      subject.shadowRoot ||
      attachedElements.has(subject) ||
      subject.matches(`:is(${selectorFor(subject)})`)
    )
      dueElements.add(subject);
  }
}

export const listener: Listener = {
  sheets(root) {
    for (const one of root ? [root] : roots()) dueRoots.add(one);
    runSoon();
  },
  added(node) {
    dueTrees.add(node);
    runSoon();
  },
  restyled(element, surely, before) {
    // A script may change the attribute before it has first been read.
    if (before && noteMarkup(element, before)) surely = true;
    const declarations = (element.getAttribute('style') ?? '').split(';');
    const text = declarations
      .filter((one) => /radius|corner|--(squircle|brush)/i.test(one) || setsVariable(one))
      .join(';');
    if (
      !surely &&
      text === (inlineTexts.get(element) ?? '') &&
      (text || !attachedElements.has(element) || inlineTexts.has(element))
    )
      return;
    if (setsVariable(text + inlineTexts.get(element))) dueTrees.add(element);
    inlineTexts.set(element, text);
    dueElements.add(element);
    runSoon();
  },
};

/** Reads every sheet and element again, now. */
export function refresh(): void {
  for (const root of roots()) {
    dueRoots.add(root);
    dueTrees.add(root);
  }
  for (const element of listAttached()) dueElements.add(element);
  run();
}

/** `selector` names more elements to look at. */
export function start(selector?: string): void {
  if (selector) moreSelectors += `,${selector}`;
  running = true;
  stopInheritance(document, NOT_INHERITED);
  styles.watchers.onChange.add(onChange);
  styles.afterSweep.add(run);
  refresh();
}

export function stop(): void {
  running = false;
  for (const element of listAttached()) setOptions(element, RULES);
}
