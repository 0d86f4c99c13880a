import type { Drawing } from '../brush/drawing.js';
import { onDefine } from '../brush/registry.js';
import type { Host, Part } from '../host/host.js';
import type { TierName } from '../options/box.js';
import type { BrushValues } from '../options/brush.js';
import { callEach, type Stop } from '../page/each.js';
import { type InkJob, scheduler } from '../page/scheduler.js';
import { isolatesEmptyBox } from '../page/traits.js';
import { Boil } from './boil.js';
import { DrawOn, type Driven } from './draw-on.js';
import { roundEdgeOf } from './mask/round.js';
import type { Mount } from './mounts/mount.js';
import type { Painter, PainterFactory } from './painters/painter.js';
import { layersOf } from './plan/layers.js';
import { markOf } from './plan/mark.js';
import type { StrokeLayer, StrokePlan } from './plan/plan.js';
import { type ElementStyle, readElementStyle } from './read-style.js';
import { ScreenScale } from './screen-scale.js';
import type { Figure, Source } from './sources/source.js';

/** 288 dots an inch. */
const PRINT_RESOLUTION = 3;
/** In device pixels to a CSS pixel. */
const FINE_SCREEN = 2.5;

/** What was last read of the element. */
interface Reading {
  values: BrushValues;
  style: ElementStyle;
}

/** What was last measured, and what is to paint it. */
interface Layout extends Reading {
  figure: Figure;
  layersOf: typeof layersOf;
  createPainter: PainterFactory;
}

/**
 * A stroke, mark or fill on one element. Its source gives the figure, its mount says where the ink hangs, and a
 * painter shows the pixels. It keeps them painted as time passes and the page changes.
 */
export class Stroke implements Part, InkJob, Driven {
  readonly drawOn: DrawOn;
  /** Other strokes whose ink it waits for too, so that their clocks agree. */
  keepsTimeWith = (): Stroke[] => [];
  /** Set where the source takes a while to find its figure. The clock then waits for that. */
  whenReady?: () => Promise<void>;
  readonly #boil: Boil;
  readonly #scale: ScreenScale;
  readonly #randomSeed = `${Math.random()}`;
  #reading?: Reading;
  /** Missing when the element must be measured again. */
  #layout?: Layout;
  #painter?: Painter;
  #createPainter?: PainterFactory;
  /** The painter before that, whose ink stays until the new one's shows. */
  #outgoing?: Painter;
  #isRunning = false;
  /** A canvas or its pixels could not be had. */
  #hasFailed = false;
  readonly #waiters = new Set<() => void>();

  constructor(
    private readonly host: Host,
    private readonly source: Source,
    private readonly mount: Mount,
  ) {
    this.drawOn = new DrawOn(host, this);
    this.#boil = new Boil(host, () => this.#painter?.showTake?.(this.#boil.take));
    this.#scale = new ScreenScale(host);
  }

  /** The tier that draws it, if it is being drawn. */
  get tier(): TierName | undefined {
    return this.#painter?.tier;
  }

  connect(): void {
    onDefine.add(this.#onDefine);
    this.source.connect?.();
  }

  disconnect(): void {
    onDefine.delete(this.#onDefine);
    this.#reading = undefined;
    this.#hasFailed = false;
    this.#stop();
  }

  readStyles(): void {
    const given = this.source.read();
    const values = given && (this.mount.adjust?.(given) ?? given);
    this.#reading = values && { values, style: readElementStyle(this.host, values) };
    if (!this.#reading) return;
    this.#reading.style.direction = this.source.direction ?? this.#reading.style.direction;
    this.mount.read(this.#reading.values);
  }

  draw(): void {
    if (!this.#reading) return this.#stop();
    const { values, style } = this.#reading;
    this.drawOn.turn.enter(values.drawAfter);
    this.#isRunning = this.source.follow() && this.mount.put(values, style);
    if (!this.#isRunning) return scheduler.forget(this);
    const { node } = this.mount;
    if (node) this.source.prepare?.(node);
    this.#layout = undefined;
    this.drawOn.start(values, this.source.hoverTarget);
    this.#boil.setRate(this.#isStill ? 0 : values.boil!, node !== undefined);
    this.repaint();
  }

  repaint(): void {
    if (this.#isRunning) scheduler.ink(this);
  }

  /** Measures and paints again, after a change of layout that needs no style read. */
  remeasure(): void {
    this.#layout = undefined;
    this.repaint();
  }

  surround(): Drawing | undefined {
    const { mark, mask } = this.#reading?.values ?? {};
    const goesRound = mark === 'circle' || (mark === 'box' && !mask);
    if (!this.#isRunning || !goesRound) return;
    this.#layout ??= this.#measure(this.#reading!);
    const { values, style, figure } = this.#layout;
    if (!figure.frames.length) return;
    return mask ? roundEdgeOf(values, style, figure) : markOf(this.#seeded(values), style, figure, 0);
  }

  /** The layers of the finished stroke, however much of it shows. It reads the layout. */
  finishedLayers(): StrokeLayer[] {
    if (!this.#isRunning) return [];
    this.#layout ??= this.#measure(this.#reading!);
    const { values, style, figure, layersOf } = this.#layout;
    const layers = figure.frames.length ? layersOf(this.#seeded(values), style, figure, 1, 0) : [];
    return layers.filter(({ role }) => role !== 'ring');
  }

  whenShown(onShown: () => void): Stop {
    let isWanted = true;
    const shown = this.whenReady?.().then(() => this.#shown()) ?? this.#shown();
    void shown
      .then(() => Promise.all(this.keepsTimeWith().map((other) => other.#shown())))
      .then(() => (isWanted ? onShown() : undefined));
    return () => {
      isWanted = false;
    };
  }

  layOut(): void {
    this.#layout ??= this.#measure(this.#reading!);
    if (this.#layout.createPainter !== this.#createPainter) this.#replacePainter(this.#layout.createPainter);
    this.#painter!.measure?.();
  }

  paint(): void {
    const painter = this.#painter;
    const layout = this.#layout;
    if (!painter || !layout) return;
    this.mount.show?.(layout.figure, this.#progressOf(layout.values));
    if (layout.figure.frames.length) painter.paint(this.#planOf(layout));
    else painter.clear();
    painter.showTake?.(this.#boil.take);
    if (this.#outgoing) painter.whenShown(() => this.#clearOutgoing());
    for (const waiter of this.#waiters) painter.whenShown(waiter);
    this.#waiters.clear();
  }

  #shown(): Promise<void> {
    if (!this.#isRunning) return Promise.resolve();
    this.repaint();
    return new Promise((resolve) => this.#waiters.add(resolve));
  }

  readonly #onDefine = (): void => this.host.invalidate();

  get #isStill(): boolean {
    const { isPrinting, prefersStill } = this.host.page!.media;
    return isPrinting || prefersStill;
  }

  #measure({ values, style }: Reading): Layout {
    const place = this.mount.locate();
    const figure = this.source.layOut(place.origin);
    this.#scale.measure(figure.isInline || figure.sketch !== undefined);
    const createPainter = place.painterFor(figure.isPlain || this.#hasFailed);
    return {
      values,
      figure,
      ...place.fit?.(values, figure),
      style,
      layersOf: place.layersOf ?? layersOf,
      createPainter,
    };
  }

  #replacePainter(createPainter: PainterFactory): void {
    this.#clearOutgoing();
    this.#outgoing = this.#painter;
    this.#createPainter = createPainter;
    this.#painter = createPainter(() => {
      this.#hasFailed = true;
      this.#painter?.clear();
      this.host.redraw();
    });
  }

  #clearOutgoing(): void {
    this.#outgoing?.clear();
    this.#outgoing = undefined;
  }

  #planOf({ values, style, figure, layersOf }: Layout): StrokePlan {
    const { isPrinting } = this.host.page!.media;
    const seeded = this.#seeded(values);
    const progress = this.#progressOf(values);
    return {
      layers: this.#boil.takes.flatMap((take) => layersOf(seeded, style, figure, progress, take)),
      resolution: isPrinting ? PRINT_RESOLUTION : devicePixelRatio * this.#scale.sharpness,
      isFine: !isPrinting && devicePixelRatio >= FINE_SCREEN,
      isElastic: isPrinting && !figure.isInline && !figure.sketch,
      isTurned: this.#scale.isDistorted && !figure.isInline && (!figure.sketch || isolatesEmptyBox()),
    };
  }

  #seeded(values: BrushValues): BrushValues {
    return values.seed === 'random' ? { ...values, seed: this.#randomSeed } : values;
  }

  #progressOf({ progress }: BrushValues): number {
    if (!this.#isStill) return progress ?? this.drawOn.progress;
    if (progress === undefined) return Number(this.drawOn.isShown);
    // A stroke that an animation has yet to start counts as shown.
    const isAnimated = this.host.element.getAnimations().some((animation) => 'animationName' in animation);
    return Number(progress > 0 || isAnimated);
  }

  #stop(): void {
    scheduler.forget(this);
    this.drawOn.stop();
    this.drawOn.turn.leave();
    this.#boil.setRate(0);
    this.#scale.stop();
    this.#clearOutgoing();
    this.#painter?.clear();
    this.mount.remove();
    this.source.stop();
    callEach(this.#waiters);
    this.#waiters.clear();
    this.#isRunning = false;
    this.#layout = this.#painter = this.#createPainter = undefined;
  }
}
