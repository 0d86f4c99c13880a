// Reports every change that could bring a rule to an element, in the document and its open shadow roots.
import { isElement } from '../../page/ancestry.js';

export type Root = Document | ShadowRoot;

export interface Listener {
  /** The root's sheets may have changed. Without a root, those of any may have. */
  sheets(root?: Root): void;
  /** The node has come into a root. */
  added(node: Element | Root): void;
  /** The element's `style` attribute has changed from `before`, or with `surely`, something else that matters. */
  restyled(element: Element, surely?: boolean, before?: string | null): void;
}

/** Our own tags read their options themselves, and their roots hold nothing of the author's. */
export const OWN_TAGS = 'squircle-box,brush-border,squircle-popover';

/** The text that a script made a sheet or a rule from, until it is read. The browser may have dropped `corner-shape` from it. */
export const written = new WeakMap<CSSStyleSheet | CSSRule, string>();
/** The sheets that have such a rule. */
export const extended = new WeakSet<CSSStyleSheet>();

const refs = new Set<WeakRef<Root>>();
const known = new WeakSet<Root>();

/** The roots that have been seen and are still alive. */
export const roots = (): Root[] => [...refs].flatMap((ref) => ref.deref() ?? (refs.delete(ref), []));

/** Has `after` called with the receiver, the result and the first argument of each call of a method or a setter. */
function follow<T extends object>(
  prototype: T,
  name: string,
  after: (receiver: T, result: unknown, first: unknown) => void,
): void {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  const key = descriptor?.set ? 'set' : 'value';
  if (!descriptor) return;
  const apply = (original: () => unknown, receiver: T, input: unknown[]): unknown => {
    const result = Reflect.apply(original, receiver, input);
    after(receiver, result, input[0]);
    return result;
  };
  Object.defineProperty(prototype, name, { [key]: new Proxy(descriptor[key], { apply }) });
}

export function watchRoots(listener: Listener): void {
  const observer = new MutationObserver((records) => {
    for (const { target, attributeName, oldValue, addedNodes, removedNodes } of records) {
      const nodes = [target, target.parentNode, ...addedNodes, ...removedNodes];
      if (nodes.some((node) => node && 'sheet' in node) || [...removedNodes].some(holdsSheet))
        listener.sheets();
      if (attributeName) listener.restyled(target as Element, attributeName !== 'style', oldValue);
      for (const node of addedNodes) if (isElement(node)) search(node);
    }
  });
  const holdsSheet = (node: Node): unknown => isElement(node) && node.querySelector('style,link');

  function search(node: Element | Root): void {
    listener.added(node);
    if (holdsSheet(node)) listener.sheets();
    for (const element of [node, ...node.querySelectorAll('*')]) {
      const root = (element as Element).shadowRoot;
      if (root) enter(root);
    }
  }

  function enter(root: Root): void {
    if ((root as ShadowRoot).host?.matches(OWN_TAGS)) return;
    if (!known.has(root)) {
      refs.add(new WeakRef(root));
      known.add(root);
      const attributeFilter = ['style', 'data-corner-shape', 'media', 'disabled'];
      observer.observe(root, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeOldValue: true,
        attributeFilter,
      });
      root.addEventListener('load', ({ target }) => 'sheet' in target! && listener.sheets(root), true);
      // A radius that grows from 0 is not there yet when its rule first matches.
      for (const type of ['transitionstart', 'transitionend', 'animationend'])
        root.addEventListener(
          type,
          (event) =>
            isElement(event.target) &&
            ((event as Partial<TransitionEvent>).propertyName ?? 'radius').endsWith('radius') &&
            listener.restyled(event.target, true),
          true,
        );
    }
    listener.sheets(root);
    search(root);
  }

  // No event and no observer tells of these.
  for (const name of ['insertRule', 'deleteRule', 'replaceSync', 'replace'])
    follow(CSSStyleSheet.prototype, name, (sheet, result, text) => {
      if (name[0] === 'r') written.set(sheet, `${text}`);
      else if (/corner-/i.test(`${text}`) && extended.add(sheet))
        written.set(sheet.cssRules[result as number], `${text}`);
      Promise.resolve(result).then(
        () => listener.sheets(),
        () => {},
      );
    });
  for (const { prototype } of [StyleSheet, HTMLStyleElement])
    follow<object>(prototype, 'disabled', () => listener.sheets());
  for (const { prototype } of [Document, ShadowRoot])
    follow<Root>(prototype, 'adoptedStyleSheets', (root) => known.has(root) && listener.sheets(root));
  follow(Element.prototype, 'attachShadow', ({ shadowRoot }) => shadowRoot && enter(shadowRoot));
  enter(document);
}
