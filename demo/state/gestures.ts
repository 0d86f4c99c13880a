const isSlider = (target: unknown): boolean => target instanceof HTMLInputElement && target.type === 'range';

/** Tells one drag, or one run of keys in one control, from the next. Undo takes back a whole gesture. */
export class Gestures {
  /** It stands for the present gesture, and is another object for the next. */
  current: { target?: EventTarget } = {};

  constructor() {
    const listen = (type: string, isFresh: (target: EventTarget) => boolean): void =>
      addEventListener(
        type,
        (event) => {
          const [target] = event.composedPath();
          if (isFresh(target)) this.current = { target };
        },
        { capture: true },
      );
    for (const type of ['pointerdown', 'click']) listen(type, () => true);
    for (const type of ['keydown', 'input']) listen(type, (target) => target !== this.current.target);
    // A slider reports a change after every arrow key, and a text field once the next gesture has taken its focus.
    listen('change', (target) => target === this.current.target && !isSlider(target));
  }
}
