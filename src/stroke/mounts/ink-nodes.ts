import type { Host } from '../../host/host.js';
import type { BrushValues } from '../../options/brush.js';
import { paintsOverPhraseBackground } from '../../page/traits.js';
import { LinePainter } from '../painters/line-painter.js';
import type { NodeSource, PainterFactory } from '../painters/painter.js';
import { TilePainter } from '../painters/tile-painter.js';
import { LIGHT, lightnessOf, toRgba } from '../plan/rgba.js';
import type { ElementStyle } from '../read-style.js';
import { InheritedWatch } from './inherited-watch.js';
import type { Place } from './mount.js';

const HOLDER =
  'position:absolute;contain:layout;overflow-anchor:none;pointer-events:none;forced-color-adjust:none;-webkit-print-color-adjust:exact;print-color-adjust:exact';

/**
 * Containment keeps it in one piece, or ink above a box at the top of a column would go to the column before.
 * It has no height, or its box could not break; as a stacking context of no size, WebKit would paint it too far back.
 * It floats, since a block would put a line break in copied text. It is in flow, since Firefox may forget that a
 * holder contains a positioned child, and make scrollbars.
 */
const NODE = 'float:left;position:relative;width:100%;contain:size';

/** Searching, copying and assistive technology pass over it. */
export const inertNode = (owner: Document, tag: string): HTMLElement =>
  Object.assign(owner.createElement(tag), { inert: true });

/**
 * Declarations that put a holder over its element's background and under the content. Where nothing can come between
 * a phrase's background and its text, the mark soaks into both, as a marker's does. So it does into text that is
 * painted with its background.
 */
export function behindText({ display, textColor, backgroundColor, hasClippedText }: ElementStyle): string {
  const isUnderBackground = display === 'inline' && !paintsOverPhraseBackground();
  const ground = toRgba(backgroundColor) ?? [0, 0, 0, 0];
  const mustBlend = isUnderBackground ? ground[3] > 0 : hasClippedText;
  if (!mustBlend) return 'z-index:-1';
  const isLighter = lightnessOf(toRgba(textColor)) > (ground[3] < 255 ? LIGHT : lightnessOf(ground));
  // WebKit blends a node of no size only if it is translucent.
  return `opacity:.999;mix-blend-mode:${isLighter ? 'screen' : 'multiply'}`;
}

/** A positioned element, which a mount puts in the page, and the node in it that a painter draws in. */
class Holder {
  readonly element: HTMLElement;
  readonly node: HTMLElement;
  #css?: string;

  constructor(owner: Document, tag: string) {
    this.element = inertNode(owner, tag);
    this.node = this.element.appendChild(owner.createElement('div'));
    this.node.style.cssText = NODE;
  }

  restyle(css: string): void {
    if (css !== this.#css) this.element.style.cssText = `${HOLDER};${css}`;
    this.#css = css;
  }
}

/** A holder in front of the content and, if it is needed, one in the same spot behind it. */
export class InkNodes implements Place {
  readonly #front: Holder;
  #behind?: Holder;
  readonly #watch: InheritedWatch;

  /** With `watchesVisibility`, the host is read again when that changes. */
  constructor(
    private readonly host: Host,
    private readonly tag: 'div' | 'span',
    { watchesVisibility = false } = {},
  ) {
    this.#front = new Holder(host.element.ownerDocument, tag);
    this.#watch = new InheritedWatch(host, this.#front.node, watchesVisibility);
  }

  get front(): HTMLElement {
    return this.#front.element;
  }

  get behind(): HTMLElement | undefined {
    return this.#behind?.element;
  }

  get origin(): HTMLElement {
    return this.#front.node;
  }

  /** `css` places both. With `behindCss` there is one behind, which has that too. */
  update(values: BrushValues, css: string, behindCss?: string): void {
    this.#front.restyle(css);
    this.#watch.update(values);
    if (behindCss) {
      this.#behind ??= new Holder(this.host.element.ownerDocument, this.tag);
      this.#behind.restyle(css + behindCss);
    } else {
      this.behind?.remove();
      this.#behind = undefined;
    }
  }

  painterFor(isPlain: boolean): PainterFactory {
    return isPlain ? this.#createLines : this.#createTiles;
  }

  remove(): void {
    this.#watch.stop();
    this.front.remove();
    this.behind?.remove();
  }

  readonly nodeFor: NodeSource = (isBehind) => (isBehind ? this.#behind : this.#front)?.node;
  readonly #createLines: PainterFactory = () => new LinePainter(this.origin);
  readonly #createTiles: PainterFactory = (onFail) => new TilePainter(this.host, this.nodeFor, onFail);
}
