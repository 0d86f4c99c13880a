// What the style rules give one element.
import type { SheetReader } from '../../../page/styles/sheet-reader.js';
import { attachedElements, RULES } from '../../attached-element.js';
import type { Given } from '../../config.js';
import type { ShapeReader } from './shape-reader.js';

export const OPTIONS = [
  '--squircle-smoothing',
  '--squircle-shape',
  '--squircle-radius',
  '--brush',
  '--squircle-border-shape',
];

/** Declarations that ask for paint even where there is no radius. */
const NEEDS_NO_RADIUS = /--(squircle-(radius|border-shape)|brush):|--border-shape-mark:[^;]*(\(|inherit)/;

export interface Readers {
  sheets: SheetReader;
  /** Missing where the browser has `corner-shape`, and draws that itself. */
  shapes?: ShapeReader;
  /** Missing where the browser has `border-shape`. */
  borderShapeOf?(element: Element, css: CSSStyleDeclaration): string;
  /** The shape that the element has in hyperellipse's spelling, or `''`. */
  aliasOf(element: Element, css: CSSStyleDeclaration): string;
}

/** Nothing if all four corners are round. */
function nativeShape(css: CSSStyleDeclaration): string | undefined {
  const shape = css.getPropertyValue('corner-shape');
  return /^(round|superellipse\(1\)|)$/.test(shape) ? undefined : shape;
}

/** Whether a rule or its markup may ask for paint on an element that has no radius. */
function mayNeedNoRadius(element: Element, sheets: SheetReader): boolean {
  const isReachedFromOtherTrees = element.shadowRoot || element.assignedSlot || element.hasAttribute('part');
  return Boolean(
    isReachedFromOtherTrees ||
    sheets.of(element.getRootNode())?.has(NEEDS_NO_RADIUS) ||
    /--|border-shape/i.test(element.getAttribute('style') ?? ''),
  );
}

/** Nothing, if no rule asks for paint on it. */
export function givenTo(
  element: HTMLElement,
  { sheets, shapes, borderShapeOf, aliasOf }: Readers,
): Given | undefined {
  const css = getComputedStyle(element);
  // The radius of an element that is painted may be ours.
  const isRounded = attachedElements.get(element)?.owners.has(RULES) || !/^(0px)?$/.test(css.borderRadius);
  if (!isRounded && !mayNeedNoRadius(element, sheets)) return undefined;

  const [smoothing, shape, radius, brush, borderShape] = OPTIONS.map((name) =>
    css.getPropertyValue(name).trim(),
  );
  const isStroked = brush && (brush !== 'none' || element.hasAttribute('data-brush'));
  const isShaped = isRounded && (smoothing || shape || aliasOf(element, css) || shapes?.read(element, css));
  const hasBorderShape = (borderShape && borderShape !== 'none') || borderShapeOf?.(element, css);
  if (!isStroked && !radius && !isShaped && !hasBorderShape) return undefined;
  return {
    brush: brush === 'none' ? false : brush || undefined,
    /** It is asked for at each read, so it follows whatever the element's other styles do. */
    get shape() {
      const alias = aliasOf(element, css) || undefined;
      // Smoothing, attributes and calls take no notice of `corner-shape`, in any browser.
      if (smoothing || attachedElements.get(element)!.owners.size > 1) return alias;
      const cornerShape = shapes ? shapes.read(element, css) : nativeShape(css);
      return alias ?? cornerShape ?? (isStroked || radius ? undefined : 'round');
    },
  };
}
