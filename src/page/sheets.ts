import { inBrowser } from '../options/in-browser.js';
import { remember } from './cache.js';

const caches = new WeakMap<Document, Map<string, CSSStyleSheet>>();
export const ownSheets = new WeakSet<CSSStyleSheet>();

/** One style sheet for all who ask for the same text. A sheet serves only the document that made it. */
export function sheetFor(document: Document, text: string): CSSStyleSheet {
  const cache = caches.get(document) ?? caches.set(document, new Map()).get(document)!;
  return remember(cache, text, () => {
    const sheet = new document.defaultView!.CSSStyleSheet();
    sheet.replaceSync(text);
    ownSheets.add(sheet);
    return sheet;
  });
}

/** Gives a shadow root these style sheets in place of our last. Others, such as a subclass's, stay after them. */
export function adopt(root: ShadowRoot, texts: string[]): void {
  if (!inBrowser) return;
  const { ownerDocument, adoptedStyleSheets: before } = root;
  if (before)
    root.adoptedStyleSheets = [
      ...texts.map((text) => sheetFor(ownerDocument, text)),
      ...before.filter((sheet) => !ownSheets.has(sheet)),
    ];
  else
    (root.querySelector('style') ?? root.appendChild(ownerDocument.createElement('style'))).textContent =
      texts.join('');
}
