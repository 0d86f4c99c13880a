import type { Declarations } from '../../host/declarations.js';
import type { Host } from '../../host/host.js';
import { adopt } from '../../host/sheets.js';
import type { BrushValues } from '../../options/brush.js';
import { isElement, ownRoots } from '../../page/ancestry.js';
import { getOrMake } from '../../page/cache.js';
import { callEach, type Stop } from '../../page/each.js';
import { watchMoves } from '../moves.js';
import { hasInkBehind } from '../plan/layers.js';
import type { ElementStyle } from '../read-style.js';
import { Anchor, type AnchorUser } from './anchor.js';
import { textBackground } from './clipped-text.js';
import { clipperToPass, findHolder, isCutOff } from './find-holder.js';
import { behindText, inertNode, InkNodes } from './ink-nodes.js';
import { blockToIsolate, IsolatedBlock } from './isolated-block.js';
import type { Mount, Place } from './mount.js';
import { ShiftWatch } from './shift-watch.js';

/** In pixels: about how far past its offset a hand strays, and a ring swings. */
const STRAY = 6;

const reachOf = ({ offset, thickness = 0 }: BrushValues): number =>
  Math.max(...offset!) + thickness / 2 + STRAY;

/** A child that has no box, and keeps `node` out of the page's selectors, markup and copied text. */
function wrap(node: HTMLElement): HTMLElement {
  const wrapper = inertNode(node.ownerDocument, 'span');
  const root = wrapper.attachShadow({ mode: 'open' });
  ownRoots.add(root);
  root.append(node);
  adopt(root, [':host{all:unset!important;display:contents!important}']);
  return wrapper;
}

/** Hangs ink at a point in the element, or in the nearest ancestor that can hold it. It needs no `Box`. */
export class AnchorMount implements Mount, AnchorUser {
  hasInkBehind = false;
  #holder?: Host;
  /** An ancestor whose clip the ink passed when it was first read. */
  #clipper?: Element;
  /** Set while it passes that clip. WebKit makes no static phrase a stacking context, so this block is one. */
  #block?: Element;
  #anchor?: Anchor;
  #nodes?: InkNodes;
  #shifts?: ShiftWatch;
  /** Declarations that make the ink as visible as the element, where it does not inherit that. */
  #visibility = '';
  #textBackground?: Declarations;
  readonly #wrappers = new Map<HTMLElement, HTMLElement>();
  readonly #isolated = new IsolatedBlock();
  readonly #stops: Stop[] = [];

  constructor(private readonly host: Host) {}

  get node(): HTMLElement | undefined {
    return this.#nodes?.origin;
  }

  get passesClip(): boolean {
    return this.#block !== undefined;
  }

  read(values: BrushValues): void {
    const { element, css } = this.host;
    this.hasInkBehind = hasInkBehind(values);
    const reach = reachOf(values);
    this.#holder ??= findHolder(element, this.hasInkBehind, reach);
    const isOwn = this.#holder === this.host;
    const clipper = isOwn && this.hasInkBehind ? clipperToPass(element, reach) : undefined;
    if (!this.#anchor) this.#clipper = clipper;
    this.#block = clipper && this.#clipper && blockToIsolate(element);
    this.#visibility = isOwn ? '' : this.#readVisibility(this.#holder.element);
    this.#textBackground = isOwn ? textBackground(element, css, this.hasInkBehind) : undefined;
  }

  put(values: BrushValues, style: ElementStyle): boolean {
    if (!this.#anchor) this.#join();
    if (!this.#anchor?.parent) return false;
    const { parent, mustStayStatic } = this.#anchor;
    const isInFlow = mustStayStatic || this.#clipper !== undefined;
    // With no insets a node stays where it would be in the flow, and so moves with a holder that is static.
    const css = `width:0;height:0;${isInFlow ? '' : 'top:0;left:0;'}${this.#visibility}`;
    const behindCss = this.#holder === this.host ? behindText(style) : 'z-index:-1';
    this.#nodes ??= new InkNodes(this.host, 'span');
    this.#nodes.update(values, css, this.hasInkBehind ? behindCss : undefined);
    this.#insert(this.#nodes, parent, isInFlow);
    this.#isolated.set(this.#block);
    this.host.styles.set(this, { overrides: this.#textBackground });
    return true;
  }

  locate(): Place {
    this.#shifts?.start();
    return this.#nodes!;
  }

  onAnchorChange(): void {
    this.#removeWrappers();
    this.host.redraw();
  }

  remove(): void {
    callEach(this.#stops.splice(0));
    this.#shifts?.stop();
    this.#nodes?.remove();
    this.#removeWrappers();
    this.host.styles.set(this);
    this.#isolated.set(undefined);
    this.#anchor?.leave(this);
    this.#holder = this.#clipper = this.#anchor = this.#nodes = this.#shifts = undefined;
  }

  /** The element and its ancestors, short of `outer`. */
  #below(outer: Element): Element[] {
    const { ancestry } = this.host;
    return ancestry.slice(0, ancestry.indexOf(outer)).filter(isElement);
  }

  #isCutOff(outer: Element): boolean {
    const clippers = [...this.#below(outer), ...(this.#clipper ? [this.#clipper] : [])];
    return clippers.some((node) => isCutOff(this.host.element, node));
  }

  /** Where the element is, as seen from the ink. */
  #placeIn(outer: Element): string {
    const { x, y } = this.host.element.getBoundingClientRect();
    const origin = this.node!.getBoundingClientRect();
    return `${Math.round(x - origin.x)} ${Math.round(y - origin.y)} ${this.#isCutOff(outer)}`;
  }

  #readVisibility(holder: Element): string {
    const { element, css } = this.host;
    // A closed `details` hides what it holds with no style to show for it.
    const isShut = holder.checkVisibility?.() && !element.checkVisibility();
    const opacities = this.#below(holder).map((node) => Number(getComputedStyle(node).opacity));
    const opacity =
      isShut || this.#isCutOff(holder) ? 0 : opacities.reduce((product, one) => product * one, 1);
    return `opacity:${opacity};visibility:${css.visibility};`;
  }

  #join(): void {
    const holder = this.#holder;
    if (!holder) return;
    if (holder.takesRoot && !holder.takeRoot({ keepAnimations: true })) {
      // It has a closed root of its own, so another may be the better holder.
      this.#holder = undefined;
      return this.host.invalidate();
    }
    this.#anchor = Anchor.join(holder, this);
    const outer = holder === this.host ? this.#clipper : holder.element;
    if (outer) this.#followWithin(outer);
  }

  /** Ink that is placed from outside does not move with the element by itself, and is not cut off with it. */
  #followWithin(outer: Element): void {
    const { element, page, invalidate } = this.host;
    this.#shifts = new ShiftWatch(element, outer, () => this.#placeIn(outer), invalidate);
    this.#stops.push(
      watchMoves(page!, this.#below(outer), invalidate),
      page!.sizes.watchSoon(outer, () => invalidate()),
    );
  }

  /** Puts the nodes in, or back if a script has replaced the holder's children. */
  #insert(nodes: InkNodes, parent: Element | ShadowRoot, isInFlow: boolean): void {
    const childFor = (node: HTMLElement): HTMLElement =>
      isElement(parent) ? getOrMake(this.#wrappers, node, () => wrap(node)) : node;
    const front = childFor(nodes.front);
    if (front.parentNode === parent) return;
    // In the flow, the two are at one point only side by side.
    if (isInFlow) parent.prepend(front);
    else parent.append(front);
    // Firefox paints it with the line of a phrase that it falls on, so it must come before them all.
    if (nodes.behind) parent.prepend(childFor(nodes.behind));
  }

  #removeWrappers(): void {
    for (const wrapper of this.#wrappers.values()) wrapper.remove();
    this.#wrappers.clear();
  }
}
