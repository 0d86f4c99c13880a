import type { Point } from '../../geometry/outline.js';
import { contourOf } from '../../geometry/routes/contour.js';
import { Host } from '../../host/host.js';
import type { ArrowTarget } from '../../options/arrow.js';
import { isElement } from '../../page/ancestry.js';
import { callEach, type Stop } from '../../page/each.js';
import type { Page } from '../../page/page.js';
import { type PlaceListener, Places } from '../../page/places.js';
import { elementOutlines, lineOutlines } from './outlines.js';

export interface EndListener extends PlaceListener {
  /** The outline may have changed, though the box has not. */
  onReshape(): void;
}

const isRange = (target: ArrowTarget): target is Range => 'commonAncestorContainer' in target;

/** The element that a target is, or lies in. A plain object has none. */
export function elementOf(target: ArrowTarget): Element | undefined {
  if (isElement(target)) return target;
  if (!isRange(target)) return;
  const node = target.commonAncestorContainer;
  return isElement(node) ? node : (node.parentElement ?? undefined);
}

/** One end of an arrow, followed as it moves and changes shape. */
export class WatchedEnd {
  readonly element?: Element;
  /** They serve for as long as the box keeps its size. */
  #known?: { width: number; height: number; outlines: Point[][] };
  readonly #stops: Stop[] = [];
  #stopContents?: Stop;

  constructor(
    readonly target: ArrowTarget,
    private readonly page: Page,
    private readonly listener: EndListener,
  ) {
    this.element = elementOf(target);
    if (!this.element) return;
    this.#stops.push(
      Places.of(page).watch(this.element, listener),
      Host.of(this.element).watchOutline(this.#onReshape),
    );
  }

  /** Its box in the viewport, if it is shown. */
  rect(): DOMRect | undefined {
    const { target, element } = this;
    if (element) {
      const isVisible = element.checkVisibility?.({ checkVisibilityCSS: true }) ?? true;
      const hasBox = (target as Element | Range).getClientRects().length > 0;
      if (!isVisible || !hasBox || element.ownerDocument !== this.page.document) return;
    }
    const { left, top, width, height } = target.getBoundingClientRect() ?? {};
    return [left, top, width, height].every(Number.isFinite)
      ? new DOMRect(left, top, width, height)
      : undefined;
  }

  /** In the viewport: one outline, or one for each line of text. */
  outlines(rect: DOMRect): Point[][] {
    const { x, y, width, height } = rect;
    const known = this.#known;
    const isResized = !known || Math.abs(known.width - width) + Math.abs(known.height - height) > 0.05;
    if (isResized) this.#known = { width, height, outlines: this.#readOutlines(rect) };
    return this.#known!.outlines.map((outline) => outline.map(([u, v]): Point => [u + x, v + y]));
  }

  forgetOutlines(): void {
    this.#known = undefined;
  }

  stop(): void {
    callEach(this.#stops);
    this.#stopContents?.();
  }

  readonly #onReshape = (): void => {
    this.forgetOutlines();
    this.listener.onReshape();
  };

  #readOutlines(rect: DOMRect): Point[][] {
    const { target, element } = this;
    const isHtml = isElement(target) && target.offsetWidth !== undefined;
    // No size is reported for text.
    if (isRange(target) || (isHtml && getComputedStyle(target).display === 'inline'))
      this.#stopContents ??= element && this.page.contents.watch(element, this.#onReshape);
    const found = isHtml
      ? elementOutlines(target, rect, this.#onReshape)
      : isRange(target)
        ? lineOutlines(target, rect)
        : [];
    const outlines = found.filter((outline) => outline.length && outline.flat().every(Number.isFinite));
    return outlines.length ? outlines : [contourOf({ x: 0, y: 0, width: rect.width, height: rect.height })];
  }
}
