// hyperellipse's spellings: `--corner-shape`, `data-corner-shape` and `--corner-scale`.
import { elementsAbove } from '../../../page/ancestry.js';
import type { SheetReader, StyleRule } from '../../../page/styles/sheet-reader.js';

const ALIAS = '--corner-shape';
const SETS_ALIAS = /--corner-shape:/;

/**
 * The shape that the element has in that spelling, or `''`. Pages use the same name for a variable of their own, which
 * must go on inheriting. So it is not registered, and a value counts only where it was set. `extra` selects more such places.
 */
export function aliasOf(
  element: Element,
  css: CSSStyleDeclaration,
  sheets: SheetReader,
  extra: string,
): string {
  const value = css.getPropertyValue(ALIAS).trim();
  function isSetHere(): boolean {
    const setters = sheets.of(element.getRootNode())?.selectorFor(SETS_ALIAS) ?? '';
    if (element.matches(`:is(${setters},[style*="${ALIAS}:"]${extra})`)) return true;
    const [parent] = elementsAbove(element);
    return !parent || value !== getComputedStyle(parent).getPropertyValue(ALIAS).trim();
  }
  return value && isSetHere() ? value : (element.getAttribute('data-corner-shape') ?? '');
}

/** A page may shrink its radii beside the shape, until the polyfill has loaded. */
export function restoreScale({ declarations, source }: StyleRule): void {
  if (!SETS_ALIAS.test(declarations) || !/--corner-scale: *0?\./.test(declarations)) return;
  // The sheet is being read just now.
  queueMicrotask(() => (source as CSSStyleRule).style.setProperty('--corner-scale', '1'));
}
