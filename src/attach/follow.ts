// An existing element has no `connectedCallback`, so this stands in for one. Nothing here keeps an element alive.
import { inBrowser } from '../options/in-browser.js';
import { ancestryOf, isElement } from '../page/ancestry.js';

export interface Follower {
  element: Element;
  /** The element has entered the page, left it, or moved in it. */
  moved(): void;
  /** Both are this file's to keep. */
  ancestry?: Node[];
  ref?: WeakRef<Follower>;
}

const refs = new Set<WeakRef<Follower>>();
let observer: MutationObserver | undefined;
let observed = new WeakSet<Node>();
let checkAsked = 0;

export function eachFollower(visit: (follower: Follower) => void): void {
  for (const ref of refs) {
    const follower = ref.deref();
    if (follower) visit(follower);
    else refs.delete(ref);
  }
}

function onMutations(records: MutationRecord[]): void {
  const removed = new Set<Node>(records.flatMap(({ removedNodes }) => [...removedNodes]).filter(isElement));
  if (records.length && !removed.size && !records.some(({ addedNodes }) => [...addedNodes].some(isElement)))
    return;
  eachFollower((follower) => {
    const { ancestry, element } = follower;
    if (ancestry ? removed.size && ancestry.some((node) => removed.has(node)) : element.isConnected)
      locate(follower);
  });
  rest();
}

function rest(): void {
  if (refs.size) return;
  observer?.disconnect();
  observed = new WeakSet();
}

function locate(follower: Follower): void {
  const { element } = follower;
  follower.ancestry = element.isConnected ? ancestryOf(element) : undefined;
  observer ??= new MutationObserver(onMutations);
  for (const root of follower.ancestry ?? [document]) {
    if (!root.parentNode && !observed.has(root) && observed.add(root))
      observer.observe(root, { childList: true, subtree: true });
  }
  follower.moved();
}

/** Calls `moved` now, and after each move until `unfollow`. */
export function follow(follower: Follower): void {
  refs.add((follower.ref ??= new WeakRef(follower)));
  // A simulated DOM has nothing to paint, and an observer would outlive it.
  if (!inBrowser) return;
  locate(follower);
  if (follower.ancestry || checkAsked) return;
  // It may be on its way into a shadow root or a frame that nobody observes yet.
  checkAsked = requestAnimationFrame(() => {
    checkAsked = 0;
    onMutations([]);
  });
}

export function unfollow(follower: Follower): void {
  follower.ancestry = undefined;
  refs.delete(follower.ref!);
  rest();
}
