import { nameOf } from '../brush/style.js';
import { around } from '../geometry/vector.js';
import type { TierName } from '../options/box.js';
import { smoothed, type BrushValues } from '../options/brush.js';
import { append, type Frame, type Painter, type Picture } from '../tiers/stroke/painter.js';
import { shapeOf } from './choose.js';
import type { Decoration } from './dressing.js';
import { isAnimating } from './read-styles.js';
import { linesOf, RULER, watchLines } from './stroke-lines.js';
import { subscribe, unsubscribe } from './stroke-page.js';
import { choosePainter, physicalSides, pictureOf, type Flow } from './stroke-picture.js';
import { Reveal } from './stroke-reveal.js';
import { ancestryOf } from './triggers.js';

export type Scene = Parameters<Decoration<BrushValues>['draw']>[0];

/** It fires `transitionrun` when the colour changes, or the direction, which moves the padding to another side. */
const SENTINEL =
  `position:absolute;inset:0 auto auto 0;box-sizing:border-box;width:${RULER}px;height:${RULER}px;` +
  'padding-inline-start:1px;transition:color 1ms step-start,padding 1ms step-start';

/** With layout containment, marks outside the box cause no scroll bars. */
const ROOT =
  'position:absolute;inset:0;contain:layout;forced-color-adjust:none;' +
  '-webkit-print-color-adjust:exact;print-color-adjust:exact';

/** A brush stroke along an element's edge. It knows nothing of what kind of element that is. */
export class Stroke implements Decoration<BrushValues> {
  readonly #reveal: Reveal;
  readonly #randomSeed = `${Math.random()}`;
  #flow!: Flow;
  #scene?: Scene;
  #frames: Frame[] = [];
  #stopLines?: () => void;
  #root?: HTMLElement;
  #node!: HTMLElement;
  #sentinel!: HTMLElement;
  #painter?: Painter;
  #painting?: ReturnType<Painter>;
  /** What the picture on screen was made from. */
  #shown = '';
  /** The computed colour, unless it may have changed. */
  #color?: string;
  #colorFrame = 0;

  /** `invalidate` has the element read and drawn again. `wanted` says whether these options ask for a stroke. */
  constructor(
    protected readonly element: Element,
    readonly invalidate: () => void,
    private readonly wanted: (values: BrushValues) => boolean = () => true,
  ) {
    this.#reveal = new Reveal(element, () => this.#paint());
  }

  readonly adjust = smoothed;

  read(values: BrushValues, { writingMode, direction }: CSSStyleDeclaration): boolean {
    this.#flow = { writingMode, direction };
    this.#color = undefined;
    const wanted = this.wanted(values);
    if (wanted) subscribe(this);
    return wanted;
  }

  draw(scene: Scene): TierName {
    const { values, look, shape, holder } = (this.#scene = scene);
    if (this.#root?.parentNode !== holder) this.#mount(holder);
    if (look.inline) this.#stopLines ??= watchLines(this.element, this.invalidate);
    else this.#stopLines = void this.#stopLines?.();
    this.#frames = look.inline ? this.#measureLines(scene) : [{ ...shape, x: 0, y: 0 }];
    this.#reveal.duration = values.duration!;
    this.#reveal.start(values.draw);
    return this.#paint();
  }

  stop(): void {
    unsubscribe(this);
    this.#reveal.stop();
    this.#stopLines = void this.#stopLines?.();
    this.#root?.remove();
    this.#root = this.#scene = this.#painter = this.#painting = undefined;
  }

  reprint(): void {
    if (!this.#scene) return;
    this.#paint();
    this.#followColor();
  }

  #mount(holder: HTMLElement): void {
    const root = (this.#root = append(holder, 'div'));
    root.style.cssText = ROOT;
    (this.#node = append(root, 'div')).style.cssText = 'position:absolute;inset:0';
    (this.#sentinel = append(root, 'div')).style.cssText = SENTINEL;
    this.#painter = undefined;
    // These transitions are ours alone: the page must not hear of them.
    for (const type of ['run', 'start', 'end', 'cancel']) {
      root.addEventListener(`transition${type}`, (event) => {
        event.stopPropagation();
        if (type !== 'run') return;
        if ((event as TransitionEvent).propertyName === 'color') this.#followColor();
        else this.invalidate();
      });
    }
  }

  #measureLines({ look, values }: Scene): Frame[] {
    const sides = physicalSides(values.sides, this.#flow);
    return linesOf(this.element, this.#sentinel).map(({ x, y, width, height }) => {
      const shape = shapeOf(look, width, height);
      // An underline runs straight: only a corner between two drawn sides is rounded.
      const radii = shape.radii.map((radius, i) =>
        sides[i] && around(sides, i - 1) ? radius : ([0, 0] as const),
      );
      return { ...shape, radii, x, y };
    });
  }

  #paint(): TierName {
    const { values, look } = this.#scene!;
    const seed = values.seed === 'random' ? this.#randomSeed : values.seed;
    const picture = pictureOf({ ...values, seed }, look, this.#frames, this.#flow, this.#reveal.progress);
    return this.show(this.#scene!, picture);
  }

  protected show({ values, look }: Scene, picture: Picture): TierName {
    const [tier, painter] = choosePainter(values, look, picture);
    if (painter !== this.#painter) {
      this.#node.replaceChildren();
      this.#node.style.opacity = '';
      this.#painting = (this.#painter = painter)(this.#node);
      this.#shown = '';
    }
    this.#root!.style.color = look.forcedColors ? 'CanvasText' : picture.gradient ? '' : values.color!;
    // The colour is no part of this, so a change of it makes no marks.
    const { drawing } = picture;
    const shown = JSON.stringify({
      ...picture,
      drawing: { ...drawing, outlines: 0, style: nameOf(drawing.style) },
    });
    if (shown !== this.#shown) this.#painting!.paint(picture);
    this.#shown = shown;
    // Once every stroke in this batch has been written, so that styles are worked out once for them all.
    queueMicrotask(() => this.#tint());
    return tier;
  }

  #tint(): void {
    this.#painting?.tint?.((this.#color ??= getComputedStyle(this.#sentinel).color));
  }

  /** Not every browser reports each step of a transition that an ancestor is making. */
  #followColor(): void {
    this.#color = undefined;
    if (!this.#painting?.tint) return;
    this.#tint();
    cancelAnimationFrame(this.#colorFrame);
    if (ancestryOf(this.element).some((node) => node.nodeType === 1 && isAnimating(node as Element))) {
      this.#colorFrame = requestAnimationFrame(() => this.#followColor());
    }
  }
}
