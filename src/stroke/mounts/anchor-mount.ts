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
import { findHolder, isCutOff } from './find-holder.js';
import { behindText, inertNode, InkNodes } from './ink-nodes.js';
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
  #anchor?: Anchor;
  #nodes?: InkNodes;
  #shifts?: ShiftWatch;
  /** Declarations that make the ink as visible as the element, where it does not inherit that. */
  #visibility = '';
  #textBackground?: Declarations;
  readonly #wrappers = new Map<HTMLElement, HTMLElement>();
  readonly #stops: Stop[] = [];

  constructor(private readonly host: Host) {}

  get node(): HTMLElement | undefined {
    return this.#nodes?.origin;
  }

  read(values: BrushValues): void {
    const { element, css } = this.host;
    this.hasInkBehind = hasInkBehind(values);
    this.#holder ??= findHolder(element, this.hasInkBehind, reachOf(values));
    const isOwn = this.#holder === this.host;
    this.#visibility = isOwn ? '' : this.#readVisibility(this.#holder);
    this.#textBackground = isOwn ? textBackground(element, css, this.hasInkBehind) : undefined;
  }

  put(values: BrushValues, style: ElementStyle): boolean {
    if (!this.#anchor) this.#join();
    if (!this.#anchor?.parent) return false;
    const { parent, mustStayStatic } = this.#anchor;
    // With no insets a node stays where it would be in the flow, and so moves with a holder that is static.
    const css = `width:0;height:0;${mustStayStatic ? '' : 'top:0;left:0;'}${this.#visibility}`;
    const behindCss = this.#holder === this.host ? behindText(style) : 'z-index:-1';
    this.#nodes ??= new InkNodes(this.host, 'span');
    this.#nodes.update(values, css, this.hasInkBehind ? behindCss : undefined);
    this.#insert(this.#nodes, parent, mustStayStatic!);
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
    this.#anchor?.leave(this);
    this.#holder = this.#anchor = this.#nodes = this.#shifts = undefined;
  }

  /** The element and its ancestors, short of the holder. */
  #below(holder: Host): Element[] {
    const { ancestry } = this.host;
    return ancestry.slice(0, ancestry.indexOf(holder.element)).filter(isElement);
  }

  #isCutOff(holder: Host): boolean {
    return this.#below(holder).some((node) => isCutOff(this.host.element, node));
  }

  /** Where the element is, as seen from the ink. */
  #placeIn(holder: Host): string {
    const { x, y } = this.host.element.getBoundingClientRect();
    const origin = this.node!.getBoundingClientRect();
    return `${Math.round(x - origin.x)} ${Math.round(y - origin.y)} ${this.#isCutOff(holder)}`;
  }

  #readVisibility(holder: Host): string {
    const { element, css } = this.host;
    // A closed `details` hides what it holds with no style to show for it.
    const isShut = holder.element.checkVisibility?.() && !element.checkVisibility();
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
    if (holder === this.host) return;
    // The ink does not move with the element by itself.
    const { element, page, invalidate } = this.host;
    this.#shifts = new ShiftWatch(element, holder.element, () => this.#placeIn(holder), invalidate);
    this.#stops.push(
      watchMoves(page!, this.#below(holder), invalidate),
      page!.sizes.watchSoon(holder.element, () => invalidate()),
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
