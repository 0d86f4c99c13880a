import { nameOf } from '../brush/style.js';
import { around } from '../geometry/vector.js';
import type { TierName } from '../options/box.js';
import { smoothed, type BrushValues } from '../options/brush.js';
import { append, type PlacedShape, type Painter, type StrokePlan } from './painters/painter.js';
import { shapeOf } from '../box/choose-tier.js';
import type { Decoration } from '../box/controller.js';
import { isAnimating } from '../page/animations.js';
import { linesOf, RULER, watchLines } from './lines.js';
import { subscribe, unsubscribe } from './page-events.js';
import { choosePainter, colorOf, physicalSides, planOf, type Flow } from './plan.js';
import { DrawOn } from './draw-on.js';
import { mustWait, waiting } from './far-strokes.js';
import { ancestryOf } from '../page/ancestry.js';

export type StrokeInput = Parameters<Decoration<BrushValues>['draw']>[0];

/**
 * The node that painters draw in. It fires `transitionrun` when the direction changes, which moves its padding,
 * and once `color` is among its transitions, when that does. It is in flow, for the reason at `inFlow`.
 */
const NODE =
  'position:relative;box-sizing:border-box;padding-inline-start:1px;transition:padding 1ms step-start';

/** A brush stroke along an element's edge. It knows nothing of what kind of element that is. */
export class Stroke implements Decoration<BrushValues> {
  readonly #drawOn: DrawOn;
  readonly #randomSeed = `${Math.random()}`;
  #flow!: Flow;
  #input?: StrokeInput;
  #frames: PlacedShape[] = [];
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
    this.#drawOn = new DrawOn(element, () => this.#paint());
  }

  readonly adjust = smoothed;

  read(values: BrushValues, { writingMode, direction }: CSSStyleDeclaration): boolean {
    this.#flow = { writingMode, direction };
    this.#color = undefined;
    const wanted = this.wanted(values);
    if (wanted) subscribe(this);
    return wanted;
  }

  draw(input: StrokeInput): TierName {
    const { values, boxStyle, shape, holder } = (this.#input = input);
    if (this.#node?.parentNode !== holder) this.#mount(holder);
    if (boxStyle.inline) this.#stopLines ??= watchLines(this.element, this.invalidate);
    else this.#stopLines = void this.#stopLines?.();
    this.#node!.style.width = this.#node!.style.height = boxStyle.inline ? `${RULER}px` : '100%';
    this.#frames = boxStyle.inline ? this.#measureLines(input) : [{ ...shape, x: 0, y: 0 }];
    this.#drawOn.duration = values.duration!;
    this.#drawOn.start(values.draw);
    return this.#paint();
  }

  stop(): void {
    unsubscribe(this);
    waiting.delete(this);
    this.#drawOn.stop();
    this.#stopLines = void this.#stopLines?.();
    this.#node?.remove();
    this.#node = this.#input = this.#painter = this.#painting = undefined;
  }

  repaint(): void {
    this.#color = undefined;
    if (this.#input) this.#paint();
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

  #measureLines({ boxStyle, values }: StrokeInput): PlacedShape[] {
    const sides = physicalSides(values.sides, this.#flow);
    return linesOf(this.element, this.#node!).map(({ x, y, width, height }) => {
      const shape = shapeOf(boxStyle, width, height);
      // An underline runs straight: only a corner between two drawn sides is rounded.
      const radii = shape.radii.map((radius, i) =>
        sides[i] && around(sides, i - 1) ? radius : ([0, 0] as const),
      );
      return { ...shape, radii, x, y };
    });
  }

  #paint(): TierName {
    const { values, boxStyle } = this.#input!;
    const seed = values.seed === 'random' ? this.#randomSeed : values.seed;
    const plan = planOf({ ...values, seed }, boxStyle, this.#frames, this.#flow, this.#drawOn.progress);
    return this.show(this.#input!, plan);
  }

  protected show({ values, boxStyle }: StrokeInput, plan: StrokePlan): TierName {
    const [tier, painter] = choosePainter(values, boxStyle, plan);
    if (mustWait(this)) return tier;
    const node = this.#node!;
    if (painter !== this.#painter) {
      node.replaceChildren();
      this.#painting = (this.#painter = painter)(node);
      node.style.opacity = '';
      node.style.transitionProperty = this.#painting.tint ? 'padding,color' : 'padding';
      this.#shown = '';
    }
    node.style.color = plan.gradient ? '' : colorOf(values, boxStyle);
    // The colour is no part of this, so a change of it makes no marks.
    const { drawing } = plan;
    const shown = JSON.stringify({
      ...plan,
      drawing: { ...drawing, outlines: 0, style: nameOf(drawing.style) },
    });
    if (shown !== this.#shown) this.#painting!.paint(plan, shown);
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
