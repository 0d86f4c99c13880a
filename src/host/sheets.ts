import { inBrowser } from '../options/in-browser.js';
import { getOrMake, remember } from '../page/cache.js';

const sheetsByText = new WeakMap<Document, Map<string, CSSStyleSheet>>();
export const ownSheets = new WeakSet<CSSStyleSheet>();

/** One style sheet for all who ask for the same text. A sheet serves only the document that made it. */
function sheetFor(view: typeof globalThis, text: string): CSSStyleSheet {
  const cache = getOrMake(sheetsByText, view.document, () => new Map());
  return remember(cache, text, () => {
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(text);
    ownSheets.add(sheet);
    return sheet;
  });
}

/** Gives a shadow root these style sheets in place of our last. Others, such as a subclass's, stay after them. */
export function adopt(root: ShadowRoot, texts: string[]): void {
  const { ownerDocument, adoptedStyleSheets: before } = root;
  const view = ownerDocument.defaultView;
  if (!inBrowser || !view) return;
  if (before) {
    const others = before.filter((sheet) => !ownSheets.has(sheet));
    root.adoptedStyleSheets = [...texts.map((text) => sheetFor(view, text)), ...others];
  } else {
    const style = root.querySelector('style') ?? root.appendChild(ownerDocument.createElement('style'));
    style.textContent = texts.join('');
  }
}
