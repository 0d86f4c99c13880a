import { inBrowser } from '../options/in-browser.js';
import { outstanding } from './outstanding.js';

export interface SettledOptions {
  /** Waits only for the boxes and strokes that are in sight. @default false */
  visible?: boolean;
}

/** One wait leads to the next: a chunk, a sheet, the ink, its image. Past this many, the page is taken to be animating. */
const MOST_ROUNDS = 12;
/** In milliseconds. A hidden tab has no frames, nor has a frame that is out of sight, and a busy page has slow ones. */
const LONGEST_FRAME = { hidden: 100, visible: 1000 };

/** Resolves after the next frame, whose observers report new sizes. */
const afterFrame = (): Promise<void> =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_FRAME[document.visibilityState]);
    requestAnimationFrame(() => {
      clearTimeout(timer);
      setTimeout(resolve);
    });
  });

/** Resolves once no work is known to be left. If there is none now, that takes no frame. */
async function finishKnownWork(visible: boolean): Promise<void> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const waits = outstanding.finish({ visible, animations: round === 0 });
    if (!waits.length) return;
    // Code or a sheet that arrives may change sizes. Ink cannot.
    const mayResize = outstanding.isLoading;
    await Promise.allSettled(waits);
    if (mayResize) await afterFrame();
  }
}

/** Any number of callers share one wait. */
class VisibleInk {
  #wait?: Promise<void>;

  /** Resolves when the ink that is in sight shows, as far as it is known to be wanted. */
  whenShown(): Promise<void> {
    this.#wait ??= finishKnownWork(true)
      .catch(reportError)
      .finally(() => (this.#wait = undefined));
    return this.#wait;
  }
}

export const visibleInk = /* @__PURE__ */ new VisibleInk();

/**
 * Resolves when every box and stroke shows its present styles: for screenshots, exports and tests.
 * It does not wait for an animation to end, and never rejects.
 */
export async function settled(options?: SettledOptions): Promise<void> {
  if (!inBrowser) return;
  // Some changes are told by a transition, whose event comes in the frame after styles are worked out.
  document.documentElement.getBoundingClientRect();
  await afterFrame();
  await finishKnownWork(Boolean(options?.visible)).catch(reportError);
}
