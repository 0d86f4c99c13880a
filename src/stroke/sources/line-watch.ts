// A phrase has a box for each line, and no observer reports on those.
import type { Host } from '../../host/host.js';
import { elementsAbove } from '../../page/ancestry.js';
import { callEach, type Stop } from '../../page/each.js';
import type { Page } from '../../page/page.js';
import { scheduler } from '../../page/scheduler.js';

/** Invalidates a host when its phrase may have moved or wrapped anew. */
export class LineWatch {
  readonly #stops: Stop[];
  /** The lines as they were last measured. */
  #measured?: string;

  constructor(private readonly host: Host) {
    const page = host.page!;
    this.#stops = [
      listen(page.document.fonts, ['loadingdone'], host.invalidate),
      // To observe an ancestor while sizes are being reported would be a ResizeObserver loop error.
      scheduler.nextFrame(() => this.#watchAround(page)),
    ];
  }

  /** Call as the lines are measured. */
  noteLines(): void {
    this.#measured = this.#lines();
  }

  /** Call when a size has been reported. If the lines lie as they were measured, that is no change. */
  readonly onResize = (): void => {
    if (this.#measured !== this.#lines()) this.host.invalidate();
  };

  stop(): void {
    callEach(this.#stops.splice(0));
  }

  #lines(): string {
    return JSON.stringify([...this.host.element.getClientRects()]);
  }

  #watchAround({ sizes, contents }: Page): void {
    const { element, invalidate } = this.host;
    const ancestors = elementsAbove(element);
    const block = ancestors.find((node) => node.clientWidth);
    // While it is hidden, any that has no size may turn out to be its block.
    const sizeless = element.getClientRects().length ? [] : ancestors.slice(0, ancestors.indexOf(block!));
    for (const node of sizeless) this.#stops.push(sizes.watch(node, () => invalidate()));
    if (block) this.#stops.push(sizes.watch(block, this.onResize));

    // What changes in the phrase or before it can wrap it anew in a block that keeps its size.
    const scope = scopeOf(element, block);
    if (scope)
      this.#stops.push(
        contents.watch(scope, invalidate),
        listen(scope, ['load', 'transitionend'], invalidate),
      );
  }
}

function listen(target: EventTarget, types: string[], onEvent: () => void): Stop {
  const listener = (): void => onEvent();
  for (const type of types) target.addEventListener(type, listener, true);
  return () => types.forEach((type) => target.removeEventListener(type, listener, true));
}

/** The whole page is too much to watch. */
function scopeOf(element: Element, block?: Element): Node | null {
  const { parentNode, ownerDocument } = element;
  if (block && block !== ownerDocument.body && block.contains(element)) return block;
  return parentNode === ownerDocument.body ? element : parentNode;
}
