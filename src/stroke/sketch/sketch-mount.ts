import { optionRule } from '../../box/read/option-properties.js';
import type { InkUpdate } from '../../brush/ink/plan.js';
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

/** It is inline, as before it is defined, so that the SVG lays out as if the tag were not there. */
const RULES = ':host{position:relative;isolation:isolate}:host([hidden]){display:none}';
/** Round a block it is a block, which lays out the same. An inline box would be split, and its parts painted in turn. */
const BLOCK = ':host{display:block}';
/** With no size at all, WebKit would blend the tiles of a transformed sketch with the page, and not only with each other. */
const POINT = 'left:0;top:0;width:1px;height:1px;';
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
  #nodes?: InkNodes;
  #holdsBlock = false;
  #hasInk = false;
  #hasFailed = false;

  constructor(private readonly host: Host) {
    this.#originals = new Originals(host);
    this.#setRules();
  }

  get node(): HTMLElement | undefined {
    return this.#nodes?.origin;
  }

  get origin(): HTMLElement | undefined {
    return this.node;
  }

  read(): void {
    const displays = Array.from(this.host.element.children, (child) => getComputedStyle(child).display);
    this.#holdsBlock = displays.some((display) => !/^(inline|none|contents)/.test(display));
  }

  put(values: BrushValues): boolean {
    this.#setRules();
    this.#nodes ??= new InkNodes(this.host, 'span', { watchesVisibility: true });
    this.#nodes.update(values, POINT, 'z-index:-1');
    const { front, behind } = this.#nodes;
    if (front.parentNode) return true;
    // Positioned content, such as a chart's tooltip, comes later and so lies over both.
    this.host.root!.slot.before(behind!, front);
    return true;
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

  #setRules(): void {
    this.host.styles.set(this, {
      rules: (this.#holdsBlock ? BLOCK : '') + RULES + optionRule(sketchOptions),
    });
  }

  readonly #createPainter: PainterFactory = (onFail) =>
    new SketchPainter(this.host, this.#nodes!.nodeFor, onFail, (sketch) => {
      this.#hasInk = sketch !== undefined;
      this.#originals.hide(sketch && this.hidings.get(sketch));
    });
}
