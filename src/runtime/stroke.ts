import { discsPerPixel } from '../brush/hand.js';
import { brushes } from '../brush/registry.js';
import { MOST_LENGTH, toStyle } from '../brush/style.js';
import { mapPoints, type Outline } from '../geometry/outline.js';
import { outlineOf } from '../geometry/shape.js';
import { around, distance } from '../geometry/vector.js';
import type { TierName } from '../options/box.js';
import { SIDES, smoothed, type BrushValues } from '../options/brush.js';
import type { Look } from '../tiers/look.js';
import { canvas } from '../tiers/stroke/canvas.js';
import { clipped } from '../tiers/stroke/clipped.js';
import { houdini, workletReady } from '../tiers/stroke/houdini.js';
import { append, type Frame, type Painter, type Picture } from '../tiers/stroke/painter.js';
import { plain } from '../tiers/stroke/plain.js';
import { supports } from '../tiers/support.js';
import { shapeOf } from './choose.js';
import type { Decoration } from './dressing.js';
import { isAnimating } from './read-styles.js';
import { linesOf, RULER, watchLines } from './stroke-lines.js';
import { invalidateAll, page, subscribe, unsubscribe } from './stroke-page.js';
import { Reveal } from './stroke-reveal.js';
import { ancestryOf } from './triggers.js';

export type Scene = Parameters<Decoration<BrushValues>['draw']>[0];

/** A worklet draws every disc anew on each resize, and masks the whole box. Past these, a canvas is much faster. */
const WORKLET_DISCS = 6;
const WORKLET_AREA = 1e6;
const PRINT_RESOLUTION = 3;

/** It fires `transitionrun` when the colour changes, or the direction, which moves the padding to another side. */
const SENTINEL =
  `position:absolute;inset:0 auto auto 0;box-sizing:border-box;width:${RULER}px;height:${RULER}px;` +
  'padding-inline-start:1px;transition:color 1ms step-start,padding 1ms step-start';

let supported: Record<TierName, boolean> | undefined;

const lengthOf = (outline: Outline): number =>
  outline.flat().reduce((sum, point, i, points) => sum + distance(point, around(points, i - 1)), 0);

/** Top, right, bottom and left: whether each is among `named`. */
function physicalSides(named: readonly string[] | undefined, { writingMode, direction }: Flow): boolean[] {
  const vertical = !writingMode.startsWith('h');
  const block = vertical ? (writingMode.endsWith('rl') ? 1 : 3) : 0;
  const inline = (vertical ? 0 : 3) + ((direction === 'rtl') !== (writingMode === 'sideways-lr') ? 2 : 0);
  const places = [0, 1, 2, 3, block, inline + 2, block + 2, inline];
  return [0, 1, 2, 3].map((side) => named?.some((name) => places[SIDES.indexOf(name)] % 4 === side) ?? true);
}

type Flow = Pick<CSSStyleDeclaration, 'writingMode' | 'direction'>;

export function choosePainter({ tier }: BrushValues, look: Look, picture: Picture): [TierName, Painter] {
  const { drawing, frames, gradient } = picture;
  supported ??= supports();
  const length = drawing.outlines.reduce((sum, outline) => sum + lengthOf(outline), 0);
  if (tier === 'fallback' || !supported.clippath || length > MOST_LENGTH) return ['fallback', plain];
  const light =
    discsPerPixel(drawing.style) * drawing.style.passes <= WORKLET_DISCS &&
    frames.every(({ width, height }) => width * height <= WORKLET_AREA);
  const wanted = tier === 'houdini' || (tier !== 'clippath' && (light || gradient));
  if (wanted && supported.houdini && look.paintable && !page.printing && workletReady(invalidateAll)) {
    return ['houdini', houdini];
  }
  return ['clippath', gradient ? clipped : canvas];
}

/** A brush stroke along an element's edge. It knows nothing of what kind of element that is. */
export class Stroke implements Decoration<BrushValues> {
  readonly #reveal: Reveal;
  readonly #randomSeed = Math.random();
  #flow!: Flow;
  #scene?: Scene;
  #lines?: Frame[];
  #stopLines?: () => void;
  #root?: HTMLElement;
  #node!: HTMLElement;
  #sentinel!: HTMLElement;
  #painter?: Painter;
  #painting?: ReturnType<Painter>;
  #shown = '';
  #tintFrame = 0;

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
    return this.wanted(values);
  }

  draw(scene: Scene): TierName {
    const { values, look, holder } = (this.#scene = scene);
    if (this.#root?.parentNode !== holder) this.#mount(holder);
    subscribe(this);
    if (look.inline) this.#stopLines ??= watchLines(this.element, this.invalidate);
    else this.#stopLines = void this.#stopLines?.();
    this.#lines = look.inline ? this.#measureLines(scene) : undefined;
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
    this.#paint();
    this.#tint();
  }

  #mount(holder: HTMLElement): void {
    const root = (this.#root = append(holder, 'div'));
    // With layout containment, marks outside the box cause no scroll bars.
    root.style.cssText =
      'position:absolute;inset:0;contain:layout;forced-color-adjust:none;' +
      '-webkit-print-color-adjust:exact;print-color-adjust:exact';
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

  #picture({ values, look, shape }: Scene): Picture {
    const { brush, seed, color, sides } = values;
    const resolution = page.printing ? PRINT_RESOLUTION : devicePixelRatio;
    // On whole device pixels, a piece that moves stays the same piece.
    const snap = (length: number): number => Math.round(length * resolution) / resolution;
    const frames = (this.#lines ?? [{ ...shape, x: 0, y: 0 }]).map((frame) => ({
      ...frame,
      x: snap(frame.x),
      y: snap(frame.y),
      width: snap(frame.width),
      height: snap(frame.height),
    }));
    return {
      frames,
      resolution,
      elastic: page.printing && !look.inline,
      gradient: !look.forcedColors && color!.includes('gradient(') ? color : undefined,
      drawing: {
        outlines: frames.map((frame) => mapPoints(outlineOf(frame), ([x, y]) => [x + frame.x, y + frame.y])),
        sides: physicalSides(sides, this.#flow),
        rightToLeft: this.#flow.direction === 'rtl',
        style: toStyle(brushes.get(brush!)!, {
          ...values,
          seed: seed === 'random' ? this.#randomSeed : seed,
        }),
        progress: page.printing ? 1 : this.#reveal.progress,
      },
    };
  }

  #paint(): TierName {
    return this.show(this.#scene!, this.#picture(this.#scene!));
  }

  protected show({ values, look }: Scene, picture: Picture): TierName {
    const [tier, painter] = choosePainter(values, look, picture);
    if (painter !== this.#painter) {
      this.#node.replaceChildren();
      this.#node.style.opacity = this.#shown = '';
      this.#painting = (this.#painter = painter)(this.#node);
    }
    this.#root!.style.color = look.forcedColors ? 'CanvasText' : picture.gradient ? '' : values.color!;
    const shown = JSON.stringify({ ...picture, drawing: { ...picture.drawing, outlines: 0 } });
    if (shown !== this.#shown) this.#painting!.paint(picture);
    this.#shown = shown;
    // Once every stroke in this batch has been written, so that styles are worked out once for them all.
    queueMicrotask(() => this.#tint());
    return tier;
  }

  #tint(): void {
    this.#painting?.tint?.(getComputedStyle(this.#sentinel).color);
  }

  /** Not every browser reports each step of a transition that an ancestor is making. */
  #followColor(): void {
    if (!this.#painting?.tint) return;
    this.#tint();
    cancelAnimationFrame(this.#tintFrame);
    if (ancestryOf(this.element).some((node) => node.nodeType === 1 && isAnimating(node as Element))) {
      this.#tintFrame = requestAnimationFrame(() => this.#followColor());
    }
  }
}
