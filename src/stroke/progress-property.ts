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

/**
 * Calls `onStep` when an animation may have moved the element's progress, since WebKit tells of that in no other way.
 * Returns a function that stops.
 */
export function watchProgress(element: Element, style: CSSStyleDeclaration, onStep: () => void): () => void {
  const controller = new AbortController();
  const options = { signal: controller.signal };
  // A timeline may catch up only after the frame's scroll events.
  const listener = (): unknown => (onStep(), requestAnimationFrame(onStep));
  element.addEventListener('animationstart', onStep, options);
  for (const { timeline, playState } of element.getAnimations()) {
    const { source } = (timeline ?? {}) as { source?: Element };
    const { ownerDocument } = element;
    if (source)
      (source === ownerDocument.scrollingElement ? ownerDocument : source).addEventListener(
        'scroll',
        listener,
        options,
      );
    else if (playState === 'running' && /\d/.test(style.getPropertyValue('--brush-progress')))
      requestAnimationFrame(onStep);
  }
  return () => controller.abort();
}
