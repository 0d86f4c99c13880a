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
import { choosePainter, colorOf, physicalSides, pictureOf, type Flow } from './stroke-picture.js';
import { Reveal } from './stroke-reveal.js';
import { mustWait, waiting } from './stroke-turns.js';
import { ancestryOf } from './triggers.js';

export type Scene = Parameters<Decoration<BrushValues>['draw']>[0];

/**
 * The node that painters draw in. It fires `transitionrun` when the direction changes, which moves its padding,
 * and once `color` is among its transitions, when that does. It is in flow, for the reason at `inFlow`.
 */
const NODE =
  'position:relative;box-sizing:border-box;padding-inline-start:1px;transition:padding 1ms step-start';

/** A brush stroke along an element's edge. It knows nothing of what kind of element that is. */
export class Stroke implements Decoration<BrushValues> {
  readonly #reveal: Reveal;
  readonly #randomSeed = `${Math.random()}`;
  #flow!: Flow;
  #scene?: Scene;
  #frames: Frame[] = [];
  #stopLines?: () => void;
  #node?: HTMLElement;
  #painter?: Painter;
  #painting?: ReturnType<Painter>;
  /** What the picture on screen was made from. */
  #shown = '';
  /** The computed colour, unless it may have changed. */
  #color?: string;
  #colorFrame = 0;

  /** `invalidate` has the element read and drawn again. `wanted` says whether these options ask for a stroke. */
  constructor(
    readonly element: Element,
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
    if (this.#node?.parentNode !== holder) this.#mount(holder);
    if (look.inline) this.#stopLines ??= watchLines(this.element, this.invalidate);
    else this.#stopLines = void this.#stopLines?.();
    this.#node!.style.width = this.#node!.style.height = look.inline ? `${RULER}px` : '100%';
    this.#frames = look.inline ? this.#measureLines(scene) : [{ ...shape, x: 0, y: 0 }];
    this.#reveal.duration = values.duration!;
    this.#reveal.start(values.draw);
    return this.#paint();
  }

  stop(): void {
    unsubscribe(this);
    waiting.delete(this);
    this.#reveal.stop();
    this.#stopLines = void this.#stopLines?.();
    this.#node?.remove();
    this.#node = this.#scene = this.#painter = this.#painting = undefined;
  }

  repaint(): void {
    this.#color = undefined;
    if (this.#scene) this.#paint();
    this.#tint(); // Most of the work, which a caller on a clock must see done.
  }

  #mount(holder: HTMLElement): void {
    const node = (this.#node = append(holder, 'div'));
    node.style.cssText = NODE;
    this.#painter = undefined;
    // These transitions are ours alone: the page must not hear of them.
    for (const type of ['run', 'start', 'end', 'cancel']) {
      node.addEventListener(`transition${type}`, (event) => {
        event.stopPropagation();
        if (type !== 'run') return;
        if ((event as TransitionEvent).propertyName === 'color') this.#followColor();
        else this.invalidate();
      });
    }
  }

  #measureLines({ look, values }: Scene): Frame[] {
    const sides = physicalSides(values.sides, this.#flow);
    return linesOf(this.element, this.#node!).map(({ x, y, width, height }) => {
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
    if (mustWait(this)) return tier;
    const node = this.#node!;
    if (painter !== this.#painter) {
      node.replaceChildren();
      this.#painting = (this.#painter = painter)(node);
      node.style.opacity = '';
      node.style.transitionProperty = this.#painting.tint ? 'padding,color' : 'padding';
      this.#shown = '';
    }
    node.style.color = picture.gradient ? '' : colorOf(values, look);
    // The colour is no part of this, so a change of it makes no marks.
    const { drawing } = picture;
    const shown = JSON.stringify({
      ...picture,
      drawing: { ...drawing, outlines: 0, style: nameOf(drawing.style) },
    });
    if (shown !== this.#shown) this.#painting!.paint(picture, shown);
    this.#shown = shown;
    // Once every stroke in this batch has been written, so that styles are worked out once for them all.
    queueMicrotask(() => this.#tint());
    return tier;
  }

  #tint(): void {
    this.#painting?.tint?.((this.#color ??= getComputedStyle(this.#node!).color));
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
