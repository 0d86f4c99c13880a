import { NOT_OURS, readAttributes } from './attributes.js';
import { isElement } from '../page/ancestry.js';
import { ATTRIBUTES, setOptions } from './attached-element.js';

const MARKED = `:is([data-squircle]:not([data-squircle=false i]),[data-brush])${NOT_OURS}`;

/** Set on the document, so that a second copy of the library leaves it to the first. */
const WATCHED = Symbol.for('squircle-brush');

/** Keeps every `[data-squircle]` and `[data-brush]` in the document painted as its attributes say. */
export function watchAttributes(document: Document & { [WATCHED]?: boolean }): void {
  if (document[WATCHED]) return;
  document[WATCHED] = true;

  function sync(element: HTMLElement): void {
    const marked = element.matches(MARKED);
    setOptions(element, ATTRIBUTES, marked ? readAttributes(element) : undefined);
    // Only a marked element is watched for all its attributes.
    if (marked) observer.observe(element, { attributes: true });
  }

  const observer = new MutationObserver((records) => {
    const due = new Set<HTMLElement>();
    for (const { target, attributeName, addedNodes } of records) {
      if (/^data-(squircle|brush)/.test(attributeName!)) due.add(target as HTMLElement);
      for (const node of addedNodes) {
        if (isElement(node))
          for (const element of [node, ...node.querySelectorAll<HTMLElement>(MARKED)]) due.add(element);
      }
    }
    due.forEach(sync);
  });
  observer.observe(document, {
    childList: true,
    subtree: true,
    attributeFilter: ['data-squircle', 'data-brush'],
  });
  document.querySelectorAll<HTMLElement>(MARKED).forEach(sync);
}
