import { optionRule } from '../../box/read/option-properties.js';
import type { Ink } from '../../brush/ink/inker.js';
import type { InkUpdate } from '../../brush/ink/plan.js';
import { SketchInk } from '../../brush/sketch/sketch-ink.js';
import type { Side, Sketch } from '../../brush/sketch/types.js';
import type { Host } from '../../host/host.js';
import type { BrushValues } from '../../options/brush.js';
import { sketchOptions } from '../../options/sketch.js';
import { InkNodes } from '../mounts/ink-nodes.js';
import type { Mount, Place } from '../mounts/mount.js';
import type { NodeSource, PainterFactory } from '../painters/painter.js';
import { TilePainter } from '../painters/tile-painter.js';
import type { layersOf } from '../plan/layers.js';
import { markOf } from '../plan/mark.js';
import { pigmentOf } from '../plan/pigment.js';
import type { StrokePlan } from '../plan/plan.js';
import type { Figure } from '../sources/source.js';
import { type Hidings, Originals } from './originals.js';
import { TagLayout } from './tag-layout.js';

const POINT = 'left:0;top:0;width:0;height:0;';
const SIDES: Side[] = ['behind', 'front'];

const sketchLayersOf: typeof layersOf = (values, style, figure, progress, take) => {
  const drawing = markOf(values, style, figure, take);
  const pigment = pigmentOf(style.color, figure.frames, 0);
  return SIDES.map((side) => ({
    name: `${side} ${take}`,
    drawing,
    pigment,
    progress,
    isBehind: side === 'behind',
    sketch: { picture: figure.sketch!, side },
  }));
};

/** Tells which sketch shows, so that no original is hidden before its ink is there. */
class SketchPainter extends TilePainter {
  constructor(
    host: Host,
    nodeFor: NodeSource,
    onFail: () => void,
    private readonly onShown: (sketch?: Sketch) => void,
  ) {
    super(host, nodeFor, onFail);
  }

  override createInk(): Ink {
    return new SketchInk();
  }

  override receive(update: InkUpdate, plan: StrokePlan): void {
    this.onShown(plan.layers[0].sketch!.picture);
    super.receive(update, plan);
  }

  override release(): void {
    super.release();
    this.onShown();
  }
}

/** Hangs a sketch's ink in its tag's shadow root, behind the SVG and in front of it. */
export class SketchMount implements Mount, Place {
  readonly layersOf = sketchLayersOf;
  /** What each sketch stands for. */
  readonly hidings = new WeakMap<Sketch, Hidings>();
  readonly #originals: Originals;
  readonly #layout: TagLayout;
  #nodes?: InkNodes;
  #hasInk = false;
  #hasFailed = false;
  #backingLevel?: number;

  constructor(private readonly host: Host) {
    this.#originals = new Originals(host);
    this.#layout = new TagLayout(host);
    host.styles.set(this, { rules: optionRule(sketchOptions) });
  }

  get node(): HTMLElement | undefined {
    return this.#nodes?.origin;
  }

  get origin(): HTMLElement | undefined {
    return this.node;
  }

  read(): void {
    this.#layout.read();
  }

  put(values: BrushValues): boolean {
    this.#layout.put();
    const { floating } = this.#layout;
    this.#nodes ??= new InkNodes(this.host, 'span', { watchesVisibility: true });
    const zIndex = this.#backingLevel === undefined ? (floating?.zIndex ?? 'auto') : this.#backingLevel + 1;
    const css = `${POINT}position:${floating?.position ?? 'absolute'};z-index:${zIndex};`;
    this.#nodes.update(values, css, `z-index:${floating?.zIndex ?? -1}`);
    const { front, behind } = this.#nodes;
    if (front.parentNode) return true;
    // Positioned content, such as a chart's tooltip, comes later and so lies over both.
    this.host.root!.slot.before(behind!, front);
    return true;
  }

  /** Keeps the ink in front above a background that is painted at this `z-index`. */
  raiseOver(level?: number): void {
    if (level !== this.#backingLevel) this.host.redraw();
    this.#backingLevel = level;
  }

  locate(): Place {
    return this;
  }

  painterFor(hasFailed: boolean): PainterFactory {
    this.#hasFailed = hasFailed;
    return hasFailed ? this.#nodes!.painterFor(true) : this.#createPainter;
  }

  /** A picture that has yet to be drawn on must not show first as it was. */
  show({ sketch }: Figure, progress: number): void {
    if (this.#hasFailed || !sketch) this.#originals.hide();
    else if (!progress && !this.#hasInk) this.#originals.hide(this.hidings.get(sketch));
  }

  remove(): void {
    this.#nodes?.remove();
    this.#nodes = undefined;
    this.#originals.hide();
  }

  readonly #createPainter: PainterFactory = (onFail) =>
    new SketchPainter(this.host, this.#nodes!.nodeFor, onFail, (sketch) => {
      this.#hasInk = sketch !== undefined;
      this.#originals.hide(sketch && this.hidings.get(sketch));
    });
}
