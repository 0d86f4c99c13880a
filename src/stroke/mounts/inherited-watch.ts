import type { Host } from '../../host/host.js';
import type { BrushValues } from '../../options/brush.js';
import { isElement } from '../../page/ancestry.js';
import { isAnimating } from '../../page/animations.js';
import type { Stop } from '../../page/each.js';
import { scheduler } from '../../page/scheduler.js';

/** Invalidates a host when the colour or the direction that a node inherits changes. Either starts a transition on the node. */
export class InheritedWatch {
  #color = 'currentcolor';
  #watchesVisibility = false;
  #stopFrame?: Stop;

  constructor(
    private readonly host: Host,
    private readonly node: HTMLElement,
    private readonly needsVisibility: boolean,
  ) {
    node.style.cssText +=
      'box-sizing:border-box;padding-inline-start:1px;transition:1ms step-start;transition-property:padding,color';
    // These transitions are ours alone: the page must not hear of them.
    for (const type of ['run', 'start', 'end', 'cancel']) {
      node.addEventListener(`transition${type}`, (event) => {
        event.stopPropagation();
        if (type === 'run') this.#onChange();
      });
    }
  }

  /** The stroke's own colour changes unannounced if it is such as `light-dark()`. One that boils rests while it is invisible. */
  update({ color = '', fillColor = color, boil }: BrushValues): void {
    const { style } = this.node;
    const watched = color === fillColor ? color : `color-mix(in srgb,${color},${fillColor})`;
    if (watched !== this.#color) {
      // A gradient is refused, and must not leave the last colour there.
      style.color = '';
      style.color = this.#color = watched;
    }
    const watchesVisibility = this.needsVisibility || Boolean(boil);
    if (watchesVisibility === this.#watchesVisibility) return;
    this.#watchesVisibility = watchesVisibility;
    style.transitionProperty = watchesVisibility ? 'padding,color,visibility' : 'padding,color';
  }

  stop(): void {
    this.#stopFrame?.();
  }

  /** Not every browser reports each step of a transition that an ancestor is making. */
  #onChange(): void {
    this.host.invalidate();
    this.stop();
    if (this.host.ancestry.some((node) => isElement(node) && isAnimating(node)))
      this.#stopFrame = scheduler.nextFrame(() => this.#onChange());
  }
}
