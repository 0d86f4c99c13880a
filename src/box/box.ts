import type { Shape } from '../geometry/shape.js';
import type { Host, Part } from '../host/host.js';
import { isBorderOption, type TierName } from '../options/box.js';
import type { Table, Values } from '../options/table.js';
import { hasCornerShape } from '../page/capabilities.js';
import type { Stop } from '../page/each.js';
import type { Page } from '../page/page.js';
import { scheduler } from '../page/scheduler.js';
import { sharpness } from '../page/sharpness.js';
import type { Watcher } from '../page/styles/watchers.js';
import { PaintPicker } from './paint-picker.js';
import { PaintWriter } from './paint-writer.js';
import type { Paint } from './paint.js';
import { optionRule } from './read/option-properties.js';
import { BoxReader } from './read/reader.js';
import type { BoxSetup } from './setup.js';
import { BoxSize, type Size } from './size.js';
import { type BoxStyle, shapeOf } from './style.js';

/** Paint for this size suits most boxes, so a first guess made before layout is seldom painted again. */
const GUESS: Size = { width: 256, height: 256 };
/** In viewports. A box that is further away than this is out of sight. */
const IN_SIGHT = 1 / 16;

/** What a stroke is drawn along. */
export interface Edge {
  style: BoxStyle;
  shape: Shape;
}

/** Whether the element's own size may change from one paint to the other. */
const changesLayout = (before: Paint | undefined, after: Paint): boolean =>
  before?.forced['border-width'] !== after.forced['border-width'] || !before?.content !== !after.content;

/** The corners of one element. It reads its styles, follows its size, picks a paint, and has that written. */
export class Box<T extends Table> implements Part, Watcher {
  /** Set while it has a stroke, once it has had a size. */
  edge?: Edge;
  readonly #reader: BoxReader<T>;
  readonly #picker: PaintPicker;
  readonly #writer: PaintWriter;
  #size?: BoxSize;
  #tier: TierName = 'fallback';
  /** Whether a new size needs nothing drawn. */
  #suits?: (size: Size) => boolean;
  #stopWatching?: Stop;
  /** Set if it was read while hidden, when not every browser works out an option's colour or length. */
  #stopSight?: Stop;

  constructor(
    readonly host: Host,
    readonly setup: BoxSetup<T>,
  ) {
    this.#reader = new BoxReader(host, setup);
    this.#picker = new PaintPicker(host);
    this.#writer = new PaintWriter(host);
    host.styles.set(this, { rules: optionRule(setup.table) + (setup.rules ?? '') });
  }

  /** The tier that draws, with all waiting work done. */
  get tier(): TierName {
    if (!this.size) this.host.redraw();
    this.host.flush();
    return this.setup.stroke?.tier ?? this.#tier;
  }

  get size(): Size | undefined {
    return this.#size?.value;
  }

  /** Its options and its style, as last read. */
  get values(): Values<T> | undefined {
    return this.#reader.options?.values;
  }

  get style(): BoxStyle | undefined {
    return this.#reader.shared?.style;
  }

  get ancestry(): readonly Node[] {
    return this.host.ancestry;
  }

  get dependsOnContent(): boolean {
    return this.#reader.depth === 'detailed';
  }

  get hasRelativeLengths(): boolean {
    return this.#reader.hasRelativeLengths;
  }

  get hasHeirs(): boolean {
    return this.style?.hasHeirs ?? false;
  }

  invalidate(): void {
    this.host.invalidate();
  }

  shapeAt(width: number, height: number): Shape | undefined {
    return this.style && shapeOf(this.style, width, height);
  }

  connect(page: Page): void {
    this.#size = new BoxSize(this.host.element, page, (before) => this.#onResize(before));
    this.#stopWatching = page.styles.watch(this);
    this.setup.adapter?.connect();
  }

  disconnect(): void {
    this.#size!.stop();
    this.#stopWatching!();
    this.#stopSight?.();
    this.#size = this.#stopSight = this.edge = undefined;
    this.#picker.release();
    // Paint in a shadow root stays for when the element comes back. An animation would keep the element alive.
    if (this.host.root) return this.#writer.forget();
    this.#writer.clear();
    this.#reader.stop();
  }

  clear(): void {
    this.#writer.clear();
    this.#reader.stop();
    this.host.styles.set(this);
  }

  canWait(): boolean {
    const { element, page } = this.host;
    const { table, given, stroke } = this.setup;
    // A border that options ask for takes room.
    if (stroke || Object.keys(table).some((name) => isBorderOption(name) && given(name))) return false;
    const { top, bottom } = element.getBoundingClientRect();
    return page!.sight.distanceTo({ top, bottom, left: 0, right: 0 }) > IN_SIGHT;
  }

  readOptions(): void {
    this.#reader.readOptions();
    this.host.page!.styles.watchContainers(this);
  }

  readStyles(): void {
    const { element, page, invalidate } = this.host;
    const { style } = this.#reader.readStyles();
    this.#size!.setStyle(style);
    if (style.animating) scheduler.readNext(this.host);
    this.#stopSight?.();
    // A block is read again sooner, as it gets a size. A phrase never does.
    const isReadTooSoon = (style.stroked || this.hasRelativeLengths) && element.checkVisibility?.() === false;
    this.#stopSight = isReadTooSoon ? page!.sight.whenSeen(element, invalidate) : undefined;
  }

  measure(): void {
    if (!this.style?.inline) this.#size!.measure();
  }

  draw(late: boolean): void {
    const { shared } = this.#reader;
    const { adapter, reshape } = this.setup;
    if (!shared) return;
    const { style } = shared;
    this.#suits = undefined;
    // If a hidden box gained or lost an inner box, it would lose its scroll position.
    if (!this.size && this.#writer.paint && style.clips && !style.inline) return;

    const { width, height } = this.size ?? GUESS;
    const own = shapeOf(style, width, height);
    const shape = reshape?.(own, this.values!) ?? own;
    const picked = this.#picker.pick(shared, shape, adapter?.pinned ?? [], !this.size);
    if ('unread' in picked) this.#reader.depth = picked.unread;
    if ('unread' in picked || adapter?.prepare(picked) === false) return this.invalidate();

    this.#show(picked.paint, late);
    this.#tier = picked.tier;
    if (!style.stroked && !reshape) this.#suits = picked.suits;
    if (!style.stroked) this.edge = undefined;
    else if (this.size || style.inline) this.edge = { style, shape };
  }

  check(): void {
    if (this.#writer.paint && !this.#writer.isLoading) this.setup.adapter?.check(this.style!);
  }

  #show(paint: Paint, late: boolean): void {
    if (late && changesLayout(this.#writer.paint, paint)) this.#size!.skipThisFrame();
    this.#writer.show(paint);
    this.#reader.noteForced(paint.forced);
  }

  #onResize(before?: Size): void {
    const { size } = this;
    const isZoomed = !before && size !== undefined && this.#measureZoom(size);
    if (!size || isZoomed || !this.#suits?.(size)) this.host.redraw();
    // With no size it may have become inline, and once it has one, it is no longer that, hidden or boxless.
    const hadNoBox = this.#stopSight || /none|contents|inline$/.test(this.style?.computed.display ?? '');
    if (before ? !size : size && hadNoBox) this.invalidate();
  }

  /** Returns whether a bitmap needs another sharpness. */
  #measureZoom({ width }: Size): boolean {
    const mayHaveBitmap = this.#picker.hasBitmap || !(this.#suits || hasCornerShape);
    if (!width || !mayHaveBitmap) return false;
    const before = this.#picker.zoom;
    this.#picker.zoom = sharpness(this.host.element.getBoundingClientRect().width / width);
    return this.#picker.zoom !== before;
  }
}
