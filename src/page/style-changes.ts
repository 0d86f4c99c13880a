// No event says that an overridden style has changed beneath the override. So elements that have one are read
// again whenever something happens that a selector or a query could depend on: at once if it happened near
// them, and otherwise a few a frame.

export interface Watcher {
  /** The element and its ancestors as rendered, through slots and shadow roots. */
  ancestry: readonly Node[];
  invalidate(): void;
}

const EVENTS = (
  'pointerover pointerout pointerdown pointerup pointercancel focusin focusout keydown keyup ' +
  'input change reset toggle animationstart load fullscreenchange'
).split(' ');

const QUERIES = [
  'print',
  '(prefers-color-scheme:dark)',
  '(prefers-contrast:more)',
  '(prefers-reduced-motion)',
  '(forced-colors)',
  '(hover)',
];

/** How many far-off elements are read in one frame. */
const SWEEP = 32;

/** Our own shadow roots. Nothing in them is a reason to read anything. */
export const ownRoots = new WeakSet<Node>();

const watchers = new Set<Watcher>();
const roots = new Map<Node, { users: number; stop(): void }>();
const queue = new Set<Watcher>();
/** Elements whose descendants may have changed style, and ones that only may have themselves. */
const scopes = new Set<unknown>();
const touched = new Set<unknown>();
let stirred = false;
let resizing = false;
let wasResizing = false;

/** Set by the scheduler. */
export const wake = { soon(): void {}, now(): void {} };

/** Something has happened that might restyle any element. */
function stir(): void {
  stirred = true;
  wake.soon();
}

/** Something has changed size, so a container query may match differently. */
export function noteResize(): void {
  resizing = watchers.size > 0;
  if (resizing) wake.soon();
}

function onEvent(event: Event): void {
  const path = event.composedPath();
  const { relatedTarget } = event as PointerEvent;
  // Hover and focus change on every ancestor up to the one that also holds where they came from.
  const changed = relatedTarget
    ? path.findLast((node) => (node as Node).contains?.(relatedTarget as Node) === false)
    : null;
  if (event.type !== 'load') path.forEach((node) => touched.add(node));
  scopes.add(isSheet(path[0] as Node) ? (path[0] as Node).getRootNode() : (changed ?? path[0]));
  // A key changes only what it is pressed on. What it types or moves comes as another event.
  if (event.type.startsWith('key')) wake.soon();
  else stir();
}

const isSheet = ({ nodeName }: Node): boolean => /^(STYLE|LINK)$/.test(nodeName);

/** Scripted animation sets these on every frame. Only a size can matter, and only through a container query. */
const PLACEMENT = /(^| )(transform|translate|scale|rotate|opacity|top|right|bottom|left): [^;]*;/g;
const SIZE = /(^| )(min-|max-)?(width|height): [^;]*;/g;

/** Elements whose inline style has been set, and what was left of it last time without the properties above. */
const restyled = new Set<Element>();
const inlineStyles = new WeakMap<Element, [sized: string, rest: string]>();

function compareInlineStyle(element: Element): void {
  const sized = ((element as HTMLElement).style?.cssText ?? '').replace(PLACEMENT, '').trim();
  const rest = sized.replace(SIZE, '').trim();
  const before = inlineStyles.get(element);
  inlineStyles.set(element, [sized, rest]);
  if (rest !== (before?.[1] ?? '')) scopes.add(element);
  // The first time, there is no telling what was taken away. Else an inline style reaches only descendants.
  resizing ||= !before || sized !== before[0];
}

function onMutations(records: MutationRecord[]): void {
  for (const record of records) {
    const { target, attributeName } = record;
    if (attributeName === 'style') restyled.add(target as Element);
    else {
      stirred ||= record.type !== 'characterData';
      if ([target, target.parentNode ?? target, ...record.addedNodes, ...record.removedNodes].some(isSheet))
        scopes.add(target.getRootNode());
      else if (attributeName) scopes.add(target);
    }
  }
  wake.soon();
}

const observers = new Set<MutationObserver>();

function listen(root: Node): () => void {
  const controller = new AbortController();
  const options = { capture: true, passive: true, signal: controller.signal };
  const observer = new MutationObserver(onMutations);
  observer.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
  observers.add(observer);
  for (const type of EVENTS) root.addEventListener(type, onEvent, options);

  const view = (root as Document).defaultView;
  const onMedia = (): void => {
    scopes.add(root);
    stir();
    wake.now(); // Printing waits for no frame.
  };
  for (const type of ['resize', 'hashchange']) view?.addEventListener(type, stir, options);
  const queries = QUERIES.map((query) => view?.matchMedia(query));
  for (const query of queries) query?.addEventListener('change', onMedia);
  return () => {
    controller.abort();
    observer.disconnect();
    observers.delete(observer);
    for (const query of queries) query?.removeEventListener('change', onMedia);
  };
}

/** Starts invalidating `watcher`. Returns a function that stops. */
export function watchPage(watcher: Watcher): () => void {
  const own = watcher.ancestry.filter((node) => !node.parentNode && !ownRoots.has(node));
  for (const node of own) {
    const root = roots.get(node) ?? { users: 0, stop: listen(node) };
    root.users++;
    roots.set(node, root);
  }
  watchers.add(watcher);
  return () => {
    watchers.delete(watcher);
    queue.delete(watcher);
    for (const node of own) {
      const root = roots.get(node)!;
      if (!--root.users && roots.delete(node)) root.stop();
    }
  };
}

/** Invalidates the watchers that are due in this frame. */
export function sweep(): void {
  for (const observer of observers) {
    const records = observer.takeRecords();
    if (records.length) onMutations(records);
  }
  restyled.forEach(compareInlineStyle);
  restyled.clear();
  // More elements than one sweep reads wait until resizing pauses.
  const waits = resizing && watchers.size > SWEEP;
  stirred ||= !waits && (resizing || wasResizing);
  [wasResizing, resizing] = [waits, false];
  if (waits) wake.soon();
  if (stirred || scopes.size) {
    for (const watcher of watchers) {
      const { ancestry } = watcher;
      if (touched.has(ancestry[0]) || (scopes.size && ancestry.some((node) => scopes.has(node)))) {
        queue.delete(watcher);
        watcher.invalidate();
      } else if (stirred) queue.add(watcher);
    }
  }
  stirred = false;
  scopes.clear();
  touched.clear();

  let left = SWEEP;
  for (const watcher of queue) {
    if (!left--) return wake.soon();
    queue.delete(watcher);
    watcher.invalidate();
  }
}

export function ancestryOf(element: Element): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | null = element; node;) {
    nodes.push(node);
    node =
      (node as Element).assignedSlot ??
      node.parentNode ??
      (node.nodeType === 11 ? (node as ShadowRoot).host : null);
  }
  return nodes;
}
