/** Ends a watch, a wait or a timer. */
export type Stop = () => void;

/** One element's failure is reported, and never stops the others. */
export function each<Item>(items: Iterable<Item>, step: (item: Item) => void): void {
  for (const item of items) {
    try {
      step(item);
    } catch (error) {
      reportError(error);
    }
  }
}

export const callEach = (callbacks: Iterable<() => void>): void => each(callbacks, (callback) => callback());

/** With no reason given, an aborted signal holds a stack trace, and through that whichever element was at hand. */
export const abort = (controller?: AbortController): void => controller?.abort('stopped');
