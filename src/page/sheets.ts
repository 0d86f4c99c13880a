import { remember } from './cache.js';

const caches = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** One style sheet for all who ask for the same text. A sheet serves only the document that made it. */
export function sheetFor(document: Document, text: string): CSSStyleSheet {
  const cache = caches.get(document) ?? caches.set(document, new Map()).get(document)!;
  return remember(cache, text, () => {
    const sheet = new document.defaultView!.CSSStyleSheet();
    sheet.replaceSync(text);
    return sheet;
  });
}

/** Gives a shadow root exactly these style sheets. */
export function adopt(root: ShadowRoot, texts: string[]): void {
  const { ownerDocument } = root;
  if (root.adoptedStyleSheets) root.adoptedStyleSheets = texts.map((text) => sheetFor(ownerDocument, text));
  else
    (root.querySelector('style') ?? root.appendChild(ownerDocument.createElement('style'))).textContent =
      texts.join('');
}
