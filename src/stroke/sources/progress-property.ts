import { brushOptions } from '../../options/brush.js';
import { registerProperty } from '../../page/custom-properties.js';
import { abort, type Stop } from '../../page/each.js';
import { scheduler } from '../../page/scheduler.js';

/** Gives `--brush-progress` a type, without which transitions and animations jump from one value to the next. */
export function registerProgress(document: Document): void {
  const { unset } = brushOptions.progress;
  const syntax = `<number> | <percentage> | ${unset}`;
  registerProperty(document, { name: '--brush-progress', syntax, initialValue: unset, inherits: false });
}

/** Calls `onStep` when an animation may have moved the element's progress, since WebKit tells of that in no other way. */
export function watchProgress(element: Element, style: CSSStyleDeclaration, onStep: () => void): Stop {
  const controller = new AbortController();
  const options = { signal: controller.signal };
  // A timeline may catch up only after the frame's scroll events.
  const listener = (): void => {
    onStep();
    scheduler.nextFrame(onStep);
  };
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
      scheduler.nextFrame(onStep);
  }
  return () => abort(controller);
}
