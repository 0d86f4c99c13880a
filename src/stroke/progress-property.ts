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

/** Calls `onScroll` for each scroll that may move the element's scroll-driven animations, if it has any. Returns a function that stops. */
export function watchScrolling(element: Element, onScroll: () => void): (() => void) | undefined {
  const sources = element
    .getAnimations()
    .flatMap(({ timeline }) => (timeline as { source?: Element } | null)?.source ?? []);
  if (!sources.length) return;
  const targets = sources.map((source) =>
    source === element.ownerDocument.scrollingElement ? element.ownerDocument : source,
  );
  // A timeline may catch up only after the frame's scroll events.
  const listener = (): unknown => (onScroll(), requestAnimationFrame(onScroll));
  for (const target of targets) target.addEventListener('scroll', listener);
  return () => targets.forEach((target) => target.removeEventListener('scroll', listener));
}
