import { negate, px } from '../../box/css.js';
import { needsOverflow } from '../../box/overflow.js';
import type { Declarations } from '../../host/declarations.js';
import { isEditor } from '../../host/host-root.js';
import type { BrushValues } from '../../options/brush.js';
import { hasInkBehind } from '../plan/layers.js';
import type { ElementStyle } from '../read-style.js';
import type { StrokedBox } from '../sources/frame-source.js';
import { textBackground, textPainterOf } from './clipped-text.js';
import { clearFocusRing } from './focus-ring.js';
import { behindText, InkNodes } from './ink-nodes.js';
import { blockToIsolate, IsolatedBlock, isSeeThrough } from './isolated-block.js';
import type { Mount, Place } from './mount.js';
import { OwnImage } from './own-image.js';

/**
 * Hangs a box's ink in its shadow root, over its border box. Where that would be cut off, or could not follow the box
 * across columns, or would leave an editor no caret, the ink is the element's own image.
 */
export class RootMount implements Mount {
  readonly #image: OwnImage;
  readonly #isolated = new IsolatedBlock();
  #nodes?: InkNodes;
  /** It cuts off what its children draw outside it, and must go on doing so. */
  #isContained = false;
  #isEditor = false;
  #overrides?: Declarations;
  /** The stacking context of the ink behind the text, if that is not the element. */
  #block?: Element;

  constructor(private readonly box: StrokedBox) {
    this.#image = new OwnImage(box);
  }

  get node(): HTMLElement | undefined {
    return this.#nodes?.origin;
  }

  read(values: BrushValues): void {
    const { host, style } = this.box;
    const { element, css } = host;
    // Only a detailed read finds a fixed descendant.
    const keepsOverflow = style!.details?.keepsOverflow || needsOverflow(element, css, true);
    this.#isContained =
      keepsOverflow || /paint|content|strict|auto/.test(css.contain + css.contentVisibility);
    this.#isEditor = isEditor(element);
    this.#overrides = {
      ...clearFocusRing(host, values),
      ...textBackground(element, css, hasInkBehind(values)),
    };
    // A stacking context paints its background, and so any text that this colours, before all that it holds.
    const goesBehindBackground = hasInkBehind(values) && textPainterOf(element) && isSeeThrough(css);
    this.#block = goesBehindBackground ? blockToIsolate(element) : undefined;
    this.#image.read(keepsOverflow);
  }

  put(values: BrushValues, style: ElementStyle): boolean {
    const { host, edge } = this.box;
    if (this.#isEditor) {
      this.#removeNodes();
      host.styles.set(this, { overrides: this.#overrides });
      return true;
    }
    const { widths, inline } = edge!.style;
    const isBehindUsed = hasInkBehind(values);
    // In a contained box it stays inside the border, or it would make scrollbars.
    const inset = this.#isContained ? 0 : px(...negate(widths));
    // On a phrase it is a point. With any height, it would change how columns are balanced.
    const css = `inset:${inset};${inline ? 'width:0;height:0;' : ''}`;
    this.#nodes ??= new InkNodes(host, 'div');
    // From the block it still blends, since a transform or a fade makes the element a stacking context after all.
    const depth = this.#block ? 'z-index:-1;' : '';
    this.#nodes.update(values, css, isBehindUsed ? depth + behindText(style) : undefined);
    this.#insert(this.#nodes);
    this.#isolated.set(this.#block);
    // Without a stacking context, ink behind the content would be behind the background too.
    const isolation: Declarations =
      isBehindUsed && !this.#block && !style.preserves3d ? { isolation: 'isolate' } : {};
    host.styles.set(this, { overrides: { ...this.#overrides, ...isolation } });
    return true;
  }

  locate(): Place {
    const { host, edge } = this.box;
    if (this.#isEditor) return this.#image;
    if (edge!.style.inline) return this.#nodes!;
    // An image would load too late for paper, and pages slice canvases well.
    const isBroken = !host.page!.media.isPrinting && host.element.getClientRects().length > 1;
    return this.#isContained || isBroken ? this.#image : this.#nodes!;
  }

  remove(): void {
    this.#removeNodes();
    this.box.host.styles.set(this);
  }

  #removeNodes(): void {
    this.#nodes?.remove();
    this.#nodes = undefined;
    this.#isolated.set(undefined);
  }

  #insert({ front, behind }: InkNodes): void {
    const { node, slot } = this.box.host.root!;
    const { clips, inline } = this.box.edge!.style;
    // A badge or a menu lies over a stroke, as it does over a border. Content that is clipped lies under it.
    const isAfter = clips || inline;
    const order = isAfter ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
    if (slot.compareDocumentPosition(front) !== order) slot[isAfter ? 'after' : 'before'](front);
    // Firefox paints it with the line of a phrase that it falls on, so it must come before them all.
    if (behind && !behind.parentNode) node.querySelector('slot')!.before(behind);
    for (const holder of [front, behind]) if (holder && !holder.className) holder.className = 'sb-holder';
  }
}
