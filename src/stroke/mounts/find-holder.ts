// Which element holds a mark's nodes. None may be a sibling of the marked element, or change its layout.
import { Host } from '../../host/host.js';
import { Anchor } from './anchor.js';

/** Elements that show no child of ours, or for which one would be part of their value. */
const CHILDLESS =
  'img,input,textarea,select,option,video,audio,canvas,iframe,embed,object,progress,meter,hr,br,table,thead,tbody,tfoot,tr,' +
  '[contenteditable],[contenteditable] *,svg,svg *,math,math *';

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** A mark outside such an element could be covered by it, or be left behind as it moves or scrolls. */
function keepsMarksInside(element: Element): boolean {
  const { position, zIndex, overflowX, transform } = getComputedStyle(element);
  return (
    /absolute|fixed|sticky/.test(position) ||
    zIndex !== 'auto' ||
    overflowX !== 'visible' ||
    transform !== 'none'
  );
}

/** The element itself, or if that would hide or clip a mark, the nearest ancestor that can hold one. */
export function findHolder(element: Element, hasInkBehind: boolean): Host {
  function canHold(holder: Element): boolean {
    if (holder.matches(CHILDLESS)) return false;
    if (holder === element && getComputedStyle(holder).overflowX !== 'visible') return false;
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
  let holder = element;
  while (parentOf(holder) && !canHold(holder)) holder = parentOf(holder)!;
  return Host.of(holder);
}
