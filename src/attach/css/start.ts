// All that loads at once for `squircle-brush/css`. It fetches the rest only if the page has work for it.
import { type Listener, type Root, roots, watchRoots } from './roots.js';
import { keepScriptedShapes } from './scripted.js';

const OURS = /--(squircle-(smoothing|shape|radius)|brush|corner-shape)\s*:/;
const INLINE = '[style*="--"],[data-corner-shape]';

/** Set on the document, so that a second copy of the library leaves it to the first. */
const STARTED = Symbol.for('squircle-brush/css');

export type Finder = typeof import('./find.js');

export let finder: Finder | undefined;
let loading: Promise<Finder> | undefined;

export const load = (): Promise<Finder> =>
  (loading ??= import('./find.js').then((module) => {
    module.start();
    return (finder = module);
  }));

export const isNative = (): boolean => Boolean(globalThis.CSS?.supports?.('corner-shape:squircle'));

const searched = new WeakSet<CSSRule>();

function mentionsOurs(sheet: CSSStyleSheet | null): boolean {
  try {
    return [...sheet!.cssRules].some((rule) =>
      'styleSheet' in rule
        ? mentionsOurs(rule.styleSheet as CSSStyleSheet)
        : !searched.has(rule) && searched.add(rule) && OURS.test(rule.cssText),
    );
  } catch {
    return false; // It is from another origin, or has yet to load.
  }
}

const due = new Set<Root | undefined>();

function searchSheets(): void {
  const all = due.has(undefined) ? roots() : ([...due] as Root[]);
  due.clear();
  if (all.some((root) => [...root.styleSheets, ...root.adoptedStyleSheets].some(mentionsOurs))) void load();
}

/** Looks out for the first of our custom properties. */
const lookout: Listener = {
  sheets(root) {
    if (!due.size) queueMicrotask(searchSheets);
    due.add(root);
  },
  added(node) {
    for (const element of [node, ...node.querySelectorAll(INLINE)])
      if ('style' in element) lookout.restyled(element as Element);
  },
  restyled(element) {
    if (OURS.test(element.getAttribute('style')!) || element.hasAttribute('data-corner-shape')) void load();
  },
};

/** Shapes and strokes whatever the page's style rules ask for, from now on. */
export function followStyleRules(document: Document & { [STARTED]?: boolean }): void {
  // An old browser keeps its plain radius.
  if (document[STARTED] || !document.adoptedStyleSheets) return;
  document[STARTED] = true;
  if (!isNative()) {
    keepScriptedShapes();
    void load();
  }
  // What happens while the code loads is found when it starts.
  const listener = (): Listener | undefined => finder?.listener ?? (loading ? undefined : lookout);
  watchRoots({
    sheets: (root) => listener()?.sheets(root),
    added: (node) => listener()?.added(node),
    restyled: (...change) => listener()?.restyled(...change),
  });
}
