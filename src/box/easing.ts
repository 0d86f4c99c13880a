import type { Declarations } from './style.js';

/**
 * A property that we override cannot transition on the element. Here it does so on a probe, which draws nothing
 * and has the element's `transition`. So timing, easing and reversal are the browser's own.
 */
export class Easing {
  #probes = new Map<string, HTMLElement>();
  #shown?: Declarations;
  readonly #root: ShadowRoot | Element;

  constructor(root: ShadowRoot | Element) {
    this.#root = root;
  }

  /** Changes the `hidden` styles to where their transitions have got to. Returns those that are still under way, if any. */
  step(styles: Declarations, hidden: readonly string[], transition: string): Declarations | undefined {
    let eased: Declarations | undefined;
    for (const name of new Set([...hidden, ...this.#probes.keys()])) {
      const from = this.#shown?.[name];
      const starts = transition && from && styles[name] && from !== styles[name];
      const probe = this.#probes.get(name) ?? (starts && this.#start(name, from));
      if (!probe) continue;
      probe.style.transition = transition;
      probe.style.setProperty(name, styles[name] ?? '');
      const now = getComputedStyle(probe).getPropertyValue(name);
      if (probe.getAnimations().length) (eased ??= {})[name] = styles[name] &&= now;
      else if (this.#probes.delete(name)) probe.remove();
    }
    this.#shown = styles;
    return eased;
  }

  #start(name: string, from: string): HTMLElement {
    const probe = this.#root.appendChild(this.#root.ownerDocument.createElement('span'));
    probe.style.cssText = `display:contents;border-style:solid;outline-style:solid;${name}:${from}`;
    getComputedStyle(probe).getPropertyValue(name); // A transition needs a style to start from.
    const { host } = this.#root as Partial<ShadowRoot>;
    probe.ontransitionend = (event) => host?.dispatchEvent(new TransitionEvent(event.type, event));
    this.#probes.set(name, probe);
    return probe;
  }
}
