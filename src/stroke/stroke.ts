import { shapeOf } from '../box/choose-tier.js';
import type { Decoration } from '../box/controller.js';
import { px } from '../box/css.js';
import type { TierName } from '../options/box.js';
import type { BrushValues } from '../options/brush.js';
import { page } from '../page/printing.js';
import type { Behind } from './behind.js';
import { DrawOn } from './draw-on.js';
import { ringShift } from './focus-ring.js';
import { styleForcer } from './force.js';
import { placeHolder } from './holder.js';
import { type LineWatch, watchLines } from './lines.js';
import { hasExtras, provideStandIns } from './load-extras.js';
import type { ImagePainter, ImageTarget } from './painters/image.js';
import type { NodeSource, Painter } from './painters/painter.js';
import type { PlainPainter } from './painters/plain.js';
import { TilePainter } from './painters/tiles.js';
import { registerProgress, watchProgress } from './progress-property.js';
import { extras } from './provided-extras.js';
import { readElementStyle, type ElementStyle } from './read-style.js';
import { needsPlainLine, Renderer, type Layout } from './renderer.js';
import { addRuler, linesOf } from './ruler.js';
import { watchColor, watchingNode } from './watch-style.js';

export type StrokeInput = Parameters<Decoration<BrushValues>['draw']>[0];

/** A stroke, mark or fill on a box, drawn in the box's shadow root. */
export class Stroke implements Decoration<BrushValues> {
  protected input!: StrokeInput;
  protected elementStyle!: ElementStyle;
  protected readonly renderer: Renderer;
  protected lines?: LineWatch;
  #holder?: HTMLElement;
  #node?: HTMLElement;
  #behind?: Behind;
  #stopProgress?: () => void;
  #shadow = '';
  #ringShift = 0;
  #imagePainter?: ImagePainter;
  readonly #nodeOf: NodeSource = (behind) => (behind ? this.#behind!.node : this.#node!);
  readonly #tiles = new TilePainter(this.#nodeOf);
  #plain?: PlainPainter;
  readonly #forceImage: ImageTarget['force'];
  readonly #forceOwn: ImageTarget['force'];

  /** `invalidate` has the element read and drawn again. `wanted` says whether these options ask for a stroke. */
  constructor(
    readonly element: Element,
    private readonly invalidate: () => void,
    private readonly wanted: (values: BrushValues) => boolean = () => true,
    drawOn = new DrawOn(element),
  ) {
    provideStandIns();
    registerProgress(element.ownerDocument);
    this.renderer = new Renderer(element, invalidate, drawOn, () => this.layOut());
    this.#forceImage = styleForcer(element);
    this.#forceOwn = styleForcer(element);
  }

  get adjust(): Decoration<BrushValues>['adjust'] {
    return extras.smoothed;
  }

  read(values: BrushValues, style: CSSStyleDeclaration): boolean {
    const wanted = this.wanted(values);
    if (!wanted) return false;
    if (values.boil || values.smooth) hasExtras();
    this.elementStyle = readElementStyle(this.element, style, values);
    this.#shadow = style.boxShadow;
    this.#ringShift = ringShift(this.element, style, values, this.#ringShift);
    this.#stopProgress?.();
    this.#stopProgress =
      style.animationName === 'none' ? undefined : watchProgress(this.element, style, this.invalidate);
    return true;
  }

  draw(input: StrokeInput): TierName {
    const { values, boxStyle, slot } = (this.input = input);
    // Only a detailed read finds a fixed descendant.
    if (boxStyle.details?.keepsOverflow) this.elementStyle.keepsOverflow = this.elementStyle.contained = true;
    const holder = (this.#holder = placeHolder(slot!, boxStyle, this.elementStyle.contained, this.#holder));
    if (this.#node?.parentNode !== holder) this.#node = watchingNode(holder, this.element, this.invalidate);
    watchColor(this.#node, values);
    if (!this.#isBehindUsed) this.#behind = void this.#behind?.remove();
    else if (hasExtras())
      (this.#behind ??= new extras.Behind(this.element, holder)).place(holder, this.elementStyle);
    if (boxStyle.inline) addRuler(this.#node);
    this.#forceOwn(
      this.elementStyle.textBackground ??
        (this.#ringShift ? { 'outline-offset': px(this.#ringShift), composite: 'add' } : undefined),
    );
    this.followLines();
    this.renderer.update(values);
    return this.isPlain ? 'fallback' : 'clippath';
  }

  stop(): void {
    this.renderer.stop();
    this.#stopProgress = void this.#stopProgress?.();
    this.lines = void this.lines?.stop();
    this.#forceOwn();
    this.#ringShift = 0;
    this.#behind = void this.#behind?.remove();
    this.#holder = this.#node = void this.#holder?.remove();
  }

  get #isBehindUsed(): boolean {
    const { fill, mark } = this.input.values;
    return fill !== 'none' || mark === 'highlight';
  }

  protected get isPlain(): boolean {
    const { values, shape } = this.input;
    return needsPlainLine(values, shape.width, shape.height);
  }

  protected followLines(): void {
    if (this.input.boxStyle.inline) this.lines ??= watchLines(this.element, this.invalidate);
    else this.lines = void this.lines?.stop();
  }

  protected imagePainter(target?: Partial<ImageTarget>): ImagePainter {
    const { values, boxStyle } = this.input;
    const painter = (this.#imagePainter ??= new extras.ImagePainter(this.element));
    painter.target = {
      force: this.#forceImage,
      shadow: this.#shadow,
      inline: boxStyle.inline,
      isCovered: this.elementStyle.keepsOverflow && boxStyle.kind !== 'replaced',
      paintable: boxStyle.paintable && values.tier !== 'clippath',
      plain: this.isPlain,
      ...target,
    };
    return painter;
  }

  protected layOut(): Layout {
    const { element, elementStyle } = this;
    const { values, boxStyle, shape } = this.input;
    const { inline } = boxStyle;
    let painter: Painter | undefined = this.#tiles;
    if (this.isPlain)
      painter = hasExtras() ? (this.#plain ??= new extras.PlainPainter(this.#nodeOf)) : undefined;
    else if (this.#isBehindUsed && !this.#behind) painter = undefined;
    let frames = [{ ...shape, x: 0, y: 0 }];
    // An image would load too late for paper, and pages slice canvases well.
    const parts = inline || page.printing ? [] : [...element.getClientRects()];
    if (inline) {
      this.lines?.measuring();
      frames = linesOf(element, this.#node!).map((line) => ({
        ...shapeOf(boxStyle, line.width, line.height),
        ...line,
      }));
    } else if (parts.length > 1 || elementStyle.contained) {
      painter = hasExtras() ? this.imagePainter() : undefined;
      if (painter) frames = [extras.unbrokenFrame(this.input, parts)];
    }
    return { values, elementStyle, inline, frames, painter };
  }
}
