const MOST_STEPS = 200;

/** A change, as what to apply in order to undo it and to redo it. */
type Step<Value> = [before: Value, after: Value];

export interface SavedSteps<Value> {
  done: Step<Value>[];
  undone: Step<Value>[];
}

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** What can be undone and redone in one part of the page. */
export class Steps<Value = unknown> {
  #done: Step<Value>[];
  #undone: Step<Value>[];
  /** The gesture that made the last step, while it may still add to it. */
  #gesture?: object;
  readonly #apply: (value: Value) => void;

  constructor(apply: (value: Value) => void, saved?: SavedSteps<Value>) {
    this.#apply = apply;
    this.#done = [...(saved?.done ?? [])];
    this.#undone = [...(saved?.undone ?? [])];
  }

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** Changes that share a `gesture`, such as one drag of a slider, make one step. */
  record(before: Value, after: Value, gesture?: object): void {
    if (isSame(before, after)) return;
    const [start] = gesture && gesture === this.#gesture ? this.#done.pop()! : [before];
    const isBackAtStart = isSame(start, after);
    if (!isBackAtStart) this.#done = [...this.#done.slice(1 - MOST_STEPS), [start, after]];
    this.#gesture = isBackAtStart ? undefined : gesture;
    this.#undone = [];
  }

  undo(): void {
    const step = this.#move(this.#done, this.#undone);
    if (step) this.#apply(step[0]);
  }

  redo(): void {
    const step = this.#move(this.#undone, this.#done);
    if (step) this.#apply(step[1]);
  }

  forget(): void {
    [this.#done, this.#undone, this.#gesture] = [[], [], undefined];
  }

  #move(from: Step<Value>[], to: Step<Value>[]): Step<Value> | undefined {
    const step = from.pop();
    if (step) to.push(step);
    this.#gesture = undefined;
    return step;
  }

  toJSON(): SavedSteps<Value> {
    return { done: this.#done, undone: this.#undone };
  }
}
