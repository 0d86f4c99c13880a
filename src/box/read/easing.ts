import type { Declarations } from '../../host/declarations.js';
import type { Host } from '../../host/host.js';
import { transitionsOf } from '../../page/animations.js';

const EVENTS = ['transitionrun', 'transitionstart', 'transitionend', 'transitioncancel'] as const;

/** A shorthand, such as `border-color`, is among its longhands. */
function isAmong(name: string, longhands: string[]): boolean {
  const parts = name.split('-');
  return longhands.some((longhand) => longhand.startsWith(parts[0]) && longhand.endsWith(parts.at(-1)!));
}

/**
 * A property that we override cannot transition on the element. Here it does so on a probe, which draws nothing
 * and has the element's `transition`. So timing, easing and reversal are the browser's own.
 */
export class Easing {
  readonly #probes = new Map<string, HTMLElement>();
  /** Holds the probes of an element that has no root of ours. */
  #spareRoot?: ShadowRoot;
  #shown?: Declarations;
  #lastRunning: string[] = [];

  constructor(private readonly host: Host) {}

  /** Changes the `hidden` styles to where their transitions have got to. Returns those that are still under way, if any. */
  step(styles: Declarations, hidden: readonly string[]): Declarations | undefined {
    const { transition } = this.host.styles;
    // One may have begun on the element, before its paint came to override that property. Only a shadow root's
    // rules stop it, and otherwise it gets no second.
    const running = transition && this.#shown && !this.host.root ? transitionsOf(this.host.element) : [];
    const own = [...this.#lastRunning, ...running];
    this.#lastRunning = running;
    let eased: Declarations | undefined;
    for (const name of new Set([...hidden, ...this.#probes.keys()])) {
      const from = this.#shown?.[name];
      const starts = transition && from && styles[name] && from !== styles[name] && !isAmong(name, own);
      const probe = this.#probes.get(name) ?? (starts && this.#start(name, from));
      if (!probe) continue;
      probe.style.transition = transition;
      probe.style.setProperty(name, styles[name] ?? '');
      const now = getComputedStyle(probe).getPropertyValue(name);
      if (probe.getAnimations().length) {
        styles[name] &&= now;
        eased = { ...eased, [name]: styles[name] };
      } else this.#remove(name);
    }
    this.#shown = styles;
    return eased;
  }

  stop(): void {
    for (const name of this.#probes.keys()) this.#remove(name);
    this.#shown = undefined;
  }

  #start(name: string, from: string): HTMLElement {
    const { element, root } = this.host;
    const probe = element.ownerDocument.createElement('span');
    (root?.node ?? this.#takeSpareRoot()).append(probe);
    probe.style.cssText = `display:contents;border-style:solid;outline-style:solid;${name}:${from}`;
    getComputedStyle(probe).getPropertyValue(name); // A transition needs a style to start from.
    const relay = (event: TransitionEvent): boolean =>
      element.dispatchEvent(new TransitionEvent(event.type, event));
    for (const type of EVENTS) probe.addEventListener(type, relay);
    this.#probes.set(name, probe);
    return probe;
  }

  /** The events of a transition do not leave a shadow root, so the page hears only those that are relayed. */
  #takeSpareRoot(): ShadowRoot {
    if (this.#spareRoot) return this.#spareRoot;
    const { ownerDocument } = this.host.element;
    const holder = ownerDocument.documentElement.appendChild(ownerDocument.createElement('span'));
    holder.style.cssText = 'display:contents!important;transition:none!important';
    this.#spareRoot = holder.attachShadow({ mode: 'closed' });
    return this.#spareRoot;
  }

  #remove(name: string): void {
    this.#probes.get(name)!.remove();
    this.#probes.delete(name);
    if (this.#probes.size) return;
    this.#spareRoot?.host.remove();
    this.#spareRoot = undefined;
  }
}
