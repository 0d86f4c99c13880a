/** Work that yields every millisecond or so, where it may be paused or dropped. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Does it all at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
