import { brushOptions } from '../options/brush.js';

const registered = new WeakSet<Document>();

/** Gives `--brush-progress` a type, without which transitions and animations jump from one value to the next. */
export function registerProgress(document: Document): void {
  if (registered.has(document)) return;
  registered.add(document);
  const { unset } = brushOptions.progress;
  try {
    document.defaultView!.CSS.registerProperty({
      name: '--brush-progress',
      syntax: `<number> | <percentage> | ${unset}`,
      initialValue: unset,
      inherits: false,
    });
  } catch {
    // The page has registered it, or the browser cannot.
  }
}
