import type { Outline } from '../../../brush/sketch/types.js';
import { compose, IDENTITY, type Matrix, translation } from '../../../geometry/matrix.js';
import { giveUp, isNone, type Services, type StyleOf } from './context.js';
import { attributeLength, pathDataOf, SHAPES } from './outlines.js';
import { matrixOfBox, matrixOfList, rounded } from './spaces.js';
import { innerStyleOf, styleOf } from './styles.js';

/** A value of `SVGUnitTypes`. */
const OBJECT_BOUNDING_BOX = 2;

function outlinesOf(element: Element, outer: Matrix, services: Services, isUsed = false): Outline[] {
  const style = innerStyleOf(element, services);
  if (!('transform' in element) || style('display') === 'none') return [];
  if (!isNone(style('clip-path'))) giveUp();
  const matrix = compose(outer, matrixOfList((element as SVGGraphicsElement).transform));
  if (SHAPES.includes(element.localName))
    return [
      { d: pathDataOf(element, style), matrix: rounded(matrix), isEvenOdd: style('clip-rule') === 'evenodd' },
    ];
  if (element.localName !== 'use' || isUsed) giveUp();
  const target = services.find(element, (element as SVGUseElement).href.baseVal) ?? giveUp();
  const place = translation(attributeLength(element, 'x'), attributeLength(element, 'y'));
  return outlinesOf(target, compose(matrix, place), services, true);
}

/** The element's `clip-path`, as a list of none or one. `matrix` is the element's own. */
export function clipsOf(element: Element, style: StyleOf, matrix: Matrix, services: Services): Outline[][] {
  const reference = style('clip-path');
  if (isNone(reference)) return [];
  if (!reference.startsWith('url(')) giveUp();
  const clip = services.find(element, reference) as SVGClipPathElement | undefined;
  if (clip?.localName !== 'clipPath') return [];
  const isRelative = clip.clipPathUnits.baseVal === OBJECT_BOUNDING_BOX;
  const units = isRelative ? matrixOfBox((element as SVGGraphicsElement).getBBox()) : IDENTITY;
  const inner = compose(matrix, matrixOfList(clip.transform), units);
  const own = [...clip.children].flatMap((child) => outlinesOf(child, inner, services));
  // A clip path may be clipped too. One that leads on again may be a loop.
  const next = services.find(clip, styleOf(clip)('clip-path'));
  if (next && !isNone(styleOf(next)('clip-path'))) giveUp();
  return [own, ...(next ? clipsOf(element, styleOf(clip), matrix, services) : [])];
}
