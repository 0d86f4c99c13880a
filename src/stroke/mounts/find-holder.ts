// Which element holds a mark's nodes. None may be a sibling of the marked element, or change its layout.
import { scrolls } from '../../box/css.js';
import { Host } from '../../host/host.js';
import { elementsAbove } from '../../page/ancestry.js';
import { Anchor } from './anchor.js';
import { textPainterOf } from './clipped-text.js';

/** Elements that show no child of ours, or for which one would be part of their value. */
const CHILDLESS =
  'img,input,textarea,select,option,video,audio,canvas,iframe,embed,object,progress,meter,hr,br,table,thead,tbody,tfoot,tr,' +
  '[contenteditable],[contenteditable] *,svg,svg *,math,math *';

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** A mark outside such an element could be covered by it, or be left behind as it moves. */
function isLayer(element: Element): boolean {
  const { position, zIndex, transform } = getComputedStyle(element);
  return /absolute|fixed|sticky/.test(position) || zIndex !== 'auto' || transform !== 'none';
}

const clips = (element: Element): boolean => getComputedStyle(element).overflowX !== 'visible';

const keepsMarksInside = (element: Element): boolean => isLayer(element) || clips(element);

/** In pixels: how far the element lies inside the nearest edge of an ancestor. It is negative if it sticks out. */
function depthIn(ancestor: Element, element: Element): number {
  const outer = ancestor.getBoundingClientRect();
  const { top, right, bottom, left } = element.getBoundingClientRect();
  return Math.min(top - outer.top, outer.right - right, outer.bottom - bottom, left - outer.left);
}

/** Whether the ancestor clips much of the element away. A line's box may stick out a little where its letters do not. */
export function isCutOff(element: Element, ancestor: Element): boolean {
  if (ancestor === element || !clips(ancestor)) return false;
  const { width, height } = element.getBoundingClientRect();
  return depthIn(ancestor, element) < -Math.min(width, height) / 4;
}

const mustClip = (element: Element, ancestor: Element): boolean =>
  scrolls({ overflow: getComputedStyle(ancestor).overflow }) || isCutOff(element, ancestor);

/** The furthest ancestor that shows the element but would clip a mark of this reach, and that the mark may leave. */
function clipperOf(element: Element, reach: number): Element | undefined {
  const { body } = element.ownerDocument;
  let clipper: Element | undefined;
  if (!element.getClientRects().length) return;
  for (let node = element; parentOf(node) && node !== body && !isLayer(node); node = parentOf(node)!) {
    if (node === element || !clips(node)) continue;
    if (mustClip(element, node)) break;
    if (depthIn(node, element) < reach) clipper = node;
  }
  return clipper;
}

/**
 * Ink behind the text must stay in its element, or an ancestor's background could cover it. But while the element is static,
 * its nodes pass every clip short of the nearest positioned ancestor. This gives the clip that they should pass, if they may.
 */
export function clipperToPass(element: Element, reach: number): Element | undefined {
  const clipper = clipperOf(element, reach);
  if (!clipper) return;
  const { documentElement, body } = element.ownerDocument;
  const viewport = clips(documentElement) ? documentElement : body;
  const above = elementsAbove(element);
  const end = above.findIndex((node) => node === viewport || getComputedStyle(node).position !== 'static');
  const passed: Element[] = above.slice(0, end);
  return passed.includes(clipper) && !passed.some((node) => mustClip(element, node)) ? clipper : undefined;
}

/** Text that a background colours is painted with that background, so ink is behind it only from further out. */
function painterToLeave(element: Element): Element | undefined {
  const painter = textPainterOf(element);
  if (!painter) return;
  for (let node = element; node !== painter; node = parentOf(node)!)
    if (!parentOf(node) || keepsMarksInside(node)) return;
  return painter;
}

/**
 * The element itself, or if that would hide or clip a mark, the nearest ancestor that can hold one.
 * `reach` is how far outside the element the mark may lie, in pixels.
 */
export function findHolder(element: Element, hasInkBehind: boolean, reach: number): Host {
  const left = hasInkBehind ? painterToLeave(element) : clipperOf(element, reach);
  function canHold(holder: Element): boolean {
    if (holder.matches(CHILDLESS) || getComputedStyle(holder).display === 'contents') return false;
    if (holder === element && clips(holder)) return false;
    if (Host.of(holder).takesRoot || keepsMarksInside(holder)) return true;
    // A child of ours would upset `:last-child`. But further out, a highlight could go behind a background.
    if (holder !== element) return hasInkBehind && holder !== element.parentNode;
    return (
      hasInkBehind ||
      Anchor.isOn(Host.of(holder)) ||
      !holder.firstElementChild ||
      !Host.of(parentOf(holder)!).takesRoot
    );
  }
  let holder = (left && parentOf(left)) ?? element;
  while (parentOf(holder) && !canHold(holder)) holder = parentOf(holder)!;
  return Host.of(holder);
}
