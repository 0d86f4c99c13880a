import type { Declarations } from '../../host/declarations.js';
import type { Host } from '../../host/host.js';

/**
 * A property that we override cannot transition on the element. Here it does so on a probe, which draws nothing
 * and has the element's `transition`. So timing, easing and reversal are the browser's own.
 */
export class Easing {
  readonly #probes = new Map<string, HTMLElement>();
  #shown?: Declarations;

  constructor(private readonly host: Host) {}

  /** Changes the `hidden` styles to where their transitions have got to. Returns those that are still under way, if any. */
  step(styles: Declarations, hidden: readonly string[]): Declarations | undefined {
    const { transition } = this.host.styles;
    let eased: Declarations | undefined;
    for (const name of new Set([...hidden, ...this.#probes.keys()])) {
      const from = this.#shown?.[name];
      const starts = transition && from && styles[name] && from !== styles[name];
      const probe = this.#probes.get(name) ?? (starts && this.#start(name, from));
      if (!probe) continue;
      probe.style.transition = transition;
      probe.style.setProperty(name, styles[name] ?? '');
      const now = getComputedStyle(probe).getPropertyValue(name);
      if (probe.getAnimations().length) {
        styles[name] &&= now;
        eased = { ...eased, [name]: styles[name] };
      } else {
        this.#probes.delete(name);
        probe.remove();
      }
    }
    this.#shown = styles;
    return eased;
  }

  stop(): void {
    for (const probe of this.#probes.values()) probe.remove();
    this.#probes.clear();
    this.#shown = undefined;
  }

  #start(name: string, from: string): HTMLElement {
    const { element, root } = this.host;
    const { ownerDocument } = element;
    const probe = (root?.node ?? ownerDocument.documentElement).appendChild(
      ownerDocument.createElement('span'),
    );
    probe.style.cssText = `display:contents;border-style:solid;outline-style:solid;${name}:${from}`;
    getComputedStyle(probe).getPropertyValue(name); // A transition needs a style to start from.
    if (root)
      probe.ontransitionend = (event) => element.dispatchEvent(new TransitionEvent(event.type, event));
    this.#probes.set(name, probe);
    return probe;
  }
}
