// What one element of an SVG adds to a sketch.
import type { Rgba } from '../../../brush/color/pigment.js';
import type { Rect } from '../../../brush/raster/disc.js';
import { alphaOf } from '../../../brush/sketch/coat.js';
import { common, grown, isEmpty } from '../../../brush/sketch/region.js';
import type { Item, Kept, Shape } from '../../../brush/sketch/types.js';
import { compose, type Matrix, stretchesOf, translation } from '../../../geometry/matrix.js';
import type { Declarations } from '../../../host/declarations.js';
import { toRgba } from '../../plan/rgba.js';
import { type Context, isNone, type StyleOf, UNSKETCHABLE } from './context.js';
import { mannerOf } from './options.js';
import { attributeLength, SHAPES } from './outlines.js';
import { placeOf, type RootPlace } from './root.js';
import { GROUPS, type ShapeReader, TEXTS } from './shapes.js';
import { boxThrough, fitting, innerSizeOf, matrixOf, outlineOfBox } from './spaces.js';
import { innerStyleOf, lengthIn, styleOf } from './styles.js';

export interface Entry {
  items: Item[];
  /** Set if its children are read too. */
  inside?: Context;
  /** The styles that stop the browser from painting what its shapes stand for. */
  hiding?: Declarations;
  /** The matrix of one that stays as it is. */
  keptAt?: Matrix;
  /** Its item, if that is no shape. */
  kept?: Kept;
  /** The box of a plain shape whose fill is opaque. */
  opaqueBox?: Rect;
  /** The box of an outermost SVG. */
  box?: Rect;
  backingLevel?: RootPlace['backingLevel'];
}

/** Paint that is clear still takes the pointer, and leaves a focus ring. A `use`'s copy may set its own, and so is faded whole. */
const HIDINGS = {
  shape: { 'fill-opacity': '0', 'stroke-opacity': '0' },
  marked: {
    'fill-opacity': '0',
    'stroke-opacity': '0',
    'marker-start': 'none',
    'marker-mid': 'none',
    'marker-end': 'none',
  },
  use: { opacity: '0' },
  background: { 'background-color': 'transparent' },
};

const BLACK = [0, 0, 0, 255];

export const NO_ENTRY: Entry = { items: [] };

export const isDrawn = ({ localName }: Element): boolean =>
  [SHAPES, GROUPS, TEXTS, ['use', 'image']].some((names) => names.includes(localName));

/** Nothing if it holds no text. */
function textColorOf(element: Element): string | undefined {
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    if (!walker.currentNode.nodeValue!.trim()) continue;
    return styleOf(walker.currentNode.parentElement!)(element.localName === 'text' ? 'fill' : 'color');
  }
}

function keptEntry(element: Element, style: StyleOf, outer: Context, matrix: Matrix): Entry {
  const isText = TEXTS.includes(element.localName);
  const color = isText ? textColorOf(element) : undefined;
  const lineWidth =
    isText || isNone(style('stroke')) ? 0 : lengthIn(outer, style('stroke-width')) * stretchesOf(matrix)[0];
  const whole = grown(boxThrough(matrix, (element as SVGGraphicsElement).getBBox()), lineWidth / 2);
  const box = common(whole, outer.shown);
  const isHidden =
    style('opacity') === '0' || (style('visibility') !== 'visible' && !element.firstElementChild);
  if (isEmpty(box) || isHidden) return NO_ENTRY;
  const { clips, groups } = outer;
  const kept: Kept = color
    ? { kind: 'label', box, color: toRgba(color) ?? BLACK, clips, groups }
    : { kind: 'cover', box, clips, groups };
  return { items: [kept], kept, keptAt: matrix };
}

function orKept(read: () => Entry, keep: () => Entry): Entry {
  try {
    return read();
  } catch (error) {
    if (error !== UNSKETCHABLE) throw error;
    return keep();
  }
}

/** An SVG's own background would hide ink that hangs behind it, so the ink takes it over. */
function backgroundOf({ background, borderBox, matrix }: RootPlace, context: Context): Shape {
  const fill = { color: background!, opacity: 1 };
  const manner = mannerOf({ ...context.values, brush: 'monoline' }, '');
  return {
    kind: 'shape',
    outline: outlineOfBox(borderBox, matrix),
    fill,
    manner,
    paper: background!,
    clips: [],
    groups: context.groups,
  };
}

/** An outermost SVG. `tag` has the tag's own options, and `toSketch` takes the viewport's points to the sketch's. */
export function rootEntry(
  svg: SVGSVGElement,
  tag: Pick<Context, 'values' | 'texts'> & { element: Element; canvas: Rgba },
  toSketch: Matrix,
  reader: ShapeReader,
): Entry {
  // No ink of the tag's could lie over what it holds in the top layer.
  const isOnTop = tag.element.contains(svg.closest(':modal,:popover-open'));
  if (!svg.checkVisibility() || isOnTop) return NO_ENTRY;
  const place = placeOf(svg, tag.element, toSketch, tag.canvas);
  const { size, paper, clips, shown } = place;
  const box = boxThrough(place.matrix, { x: 0, y: 0, width: size[0], height: size[1] });
  if (isEmpty(box)) return NO_ENTRY;
  const matrix = compose(place.matrix, fitting(svg, size));
  const { values, texts } = tag;
  const outer: Context = {
    matrix,
    viewport: innerSizeOf(svg, size),
    values,
    texts,
    paper,
    clips,
    shown,
    groups: [],
    isPaperLaid: place.background && !place.isBacked,
  };
  const style = styleOf(svg);
  const read = (): Entry => {
    const inside = reader.faded(reader.enter(svg, style, outer, matrix), place.opacity);
    const kept: Kept = { kind: 'cover', box: common(box, shown), clips: [], groups: [] };
    if (place.isBacked) return isEmpty(kept.box) ? { items: [], inside } : { items: [kept], kept, inside };
    return place.background
      ? { items: [backgroundOf(place, inside)], inside, hiding: HIDINGS.background }
      : { items: [], inside };
  };
  return {
    ...orKept(read, () => keptEntry(svg, style, outer, matrix)),
    box,
    backingLevel: place.backingLevel,
  };
}

/** Any other element that `isDrawn`. */
export function innerEntry(element: Element, outer: Context, reader: ShapeReader): Entry {
  const style = innerStyleOf(element, reader.services);
  const name = element.localName;
  // Of the children of a `switch`, only one has a box.
  const isPassedOver =
    element.parentElement!.localName === 'switch' && !element.getBoundingClientRect().width;
  const matrix =
    style('display') !== 'none' && !isPassedOver && matrixOf(element as SVGGraphicsElement, style, outer);
  if (!matrix || !matrix.every(isFinite)) return NO_ENTRY;
  const keep = (): Entry => keptEntry(element, style, outer, matrix);
  if (TEXTS.includes(name) || name === 'image') return keep();

  return orKept(() => {
    let context = reader.enter(element, style, outer, matrix);
    if (name === 'svg') {
      const [x, y, ...size] = ['x', 'y', 'width', 'height'].map((side) => attributeLength(element, side));
      context = reader.inViewport(
        element as SVGSVGElement,
        style,
        context,
        compose(outer.matrix, translation(x, y)),
        size,
      );
    }
    // Browsers disagree on what an inner SVG's own `getScreenCTM()` takes in.
    const base: Context['base'] =
      name === 'svg' ? (outer.base ?? [element.parentElement!, outer.matrix]) : undefined;
    if (GROUPS.includes(name)) return { items: [], inside: { ...context, base } };
    reader.draw(element, style, context);
    const hiding = name === 'use' ? HIDINGS.use : reader.hasMarkers ? HIDINGS.marked : HIDINGS.shape;
    const [shape] = reader.shapes;
    if (!shape) return NO_ENTRY;
    const isOpaque = hiding === HIDINGS.shape && shape.fill && alphaOf(shape.fill) === 1;
    const opaqueBox = isOpaque
      ? common(boxThrough(matrix, (element as SVGGraphicsElement).getBBox()), outer.shown)
      : undefined;
    return { items: reader.shapes, hiding, opaqueBox };
  }, keep);
}
