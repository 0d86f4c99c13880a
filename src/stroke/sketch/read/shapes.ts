// One element of an SVG as the shapes that it draws: itself, its markers, or what it is a `use` of.
import type { Line, Outline, Paint, Shape } from '../../../brush/sketch/types.js';
import { MOST_LENGTH } from '../../../brush/style.js';
import { compose, type Matrix, stretchesOf, translation } from '../../../geometry/matrix.js';
import { lifting } from '../originals.js';
import { clipsOf } from './clips.js';
import { type Context, giveUp, isNone, type Services, type StyleOf } from './context.js';
import { hasEffect } from './effects.js';
import { MARKER_PLACES, markerViewport, verticesOf } from './markers.js';
import { mannerOf, optionsOf, recolored } from './options.js';
import { attributeLength, pathDataOf, SHAPES } from './outlines.js';
import { type Painted, paintOf, shareOf } from './paints.js';
import { fitting, innerSizeOf, matrixOfList, outlineOfBox, rounded } from './spaces.js';
import { copyStyleOf, innerStyleOf, lengthIn } from './styles.js';

export const GROUPS = ['g', 'a', 'svg', 'switch'];
export const TEXTS = ['text', 'foreignObject'];
const ANIMATIONS = ':scope>:is(animate,animateMotion,animateTransform,set)';
/** One element that stands for more copies than this, or for deeper ones, stays as it is. A `use` can be made to loop. */
const MOST_COPIES = 2000;
const DEEPEST = 16;
/** A stroke is taken to be no longer than this many pixels for each character of its path data, unless it is enlarged. */
const LENGTH_A_CHARACTER = 500;

const clipsOverflow = (style: StyleOf): boolean => !/visible|auto/.test(style('overflow-x'));

function lineOf(paint: Paint, { element, style, context }: Painted): Line | undefined {
  const width = lengthIn(context, style('stroke-width'));
  if (!(width > 0)) return;
  const dashes = style('stroke-dasharray');
  const order = style('paint-order');
  return {
    paint,
    width,
    cap: style('stroke-linecap'),
    join: style('stroke-linejoin'),
    miterLimit: parseFloat(style('stroke-miterlimit')),
    dashes: isNone(dashes) ? [] : dashes.split(',').map((dash) => lengthIn(context, dash.trim())),
    dashOffset: isNone(dashes) ? 0 : lengthIn(context, style('stroke-dashoffset')),
    pathLength: Number(element.getAttribute('pathLength')) || undefined,
    isNonScaling: style('vector-effect') === 'non-scaling-stroke' || undefined,
    isFirst: /^(markers )?stroke/.test(order) || undefined,
  };
}

/** To measure a path is slow, so only one that may be too long for a brush is measured. */
function isTooLong(element: Element, { d, matrix }: Outline): boolean {
  const [scale] = stretchesOf(matrix);
  const mayBe =
    d.length * LENGTH_A_CHARACTER * Math.max(scale / 50, 1) > MOST_LENGTH || /\d{5}(?<!\.\d+)/.test(d);
  return (
    mayBe &&
    element.checkVisibility() &&
    (element as SVGGeometryElement).getTotalLength() * scale > 0.95 * MOST_LENGTH
  );
}

/** Reads one rendered element. Its methods throw `UNSKETCHABLE`. */
export class ShapeReader {
  readonly shapes: Shape[] = [];
  hasMarkers = false;
  #copies = 0;
  #groups = 0;

  /** `id` tells the element's translucent groups from any other's, and `seed` its strokes. */
  constructor(
    readonly services: Services,
    private readonly id: number,
    private readonly seed: (data: string) => string,
  ) {}

  /** The context inside an element whose own matrix is `matrix`. A shape's opacity is left to `draw`. */
  enter(element: Element, style: StyleOf, outer: Context, matrix: Matrix): Context {
    if (
      hasEffect(element, style, outer.paper, this.services) ||
      (element.firstElementChild && element.querySelector(ANIMATIONS))
    )
      giveUp();
    const clips = [...outer.clips, ...clipsOf(element, style, matrix, this.services)];
    const context = { ...outer, ...optionsOf(element, outer, this.services), matrix, clips };
    return SHAPES.includes(element.localName) ? context : this.faded(context, shareOf(style('opacity')));
  }

  /** The context inside a viewport of this size, whose top left is the origin of `matrix`. */
  inViewport(
    element: SVGFitToViewBox,
    style: StyleOf,
    context: Context,
    matrix: Matrix,
    size: number[],
  ): Context {
    return {
      ...context,
      matrix: compose(matrix, fitting(element, size)),
      viewport: innerSizeOf(element, size),
      clips: clipsOverflow(style)
        ? [...context.clips, [outlineOfBox([0, 0, ...size], matrix)]]
        : context.clips,
    };
  }

  /** Adds a shape or a `use`, whose context has been entered. */
  draw(element: Element, style: StyleOf, context: Context, depth = 0): void {
    if (element.localName === 'use') return this.#drawUse(element as SVGUseElement, style, context, depth);
    const { values, paper, isPaperLaid } = context;
    if (style('visibility') !== 'visible') return;
    if (values.brush === 'none') giveUp();
    const d = pathDataOf(element, style);
    const outline = {
      d,
      matrix: rounded(context.matrix),
      isEvenOdd: style('fill-rule') === 'evenodd' || undefined,
    };
    if (!d || !stretchesOf(outline.matrix)[1]) return;
    if (isTooLong(element, outline)) giveUp();

    const painted = { element, style, outline, context };
    const ownFill = element.localName === 'line' ? undefined : paintOf('fill', painted, this.services);
    const fill = recolored(ownFill, values.fillColor ?? values.color, paper);
    const stroke = recolored(paintOf('stroke', painted, this.services), values.color, paper);
    const line = stroke && lineOf(stroke, painted);
    const markers = this.#markersOf(element, style);
    // One paint can be faded by itself, which saves a group.
    const opacity = shareOf(style('opacity'));
    const isAlone = !(fill && line) && !markers.some(Boolean);
    const inner = isAlone ? context : this.faded(context, opacity);
    if (isAlone) for (const paint of [fill, stroke]) if (paint) paint.opacity *= opacity;
    const { clips, groups } = inner;
    const manner = mannerOf(values, `${this.seed(d)} ${this.shapes.length}`);
    if ((fill || line) && opacity)
      this.shapes.push({ kind: 'shape', outline, fill, line, manner, paper, isPaperLaid, clips, groups });
    if (markers.some(Boolean)) this.#drawMarkers(markers, { ...painted, context: inner }, depth);
  }

  /** The context inside a group of this opacity. */
  faded(context: Context, opacity: number): Context {
    const id = this.id * (MOST_COPIES + 1) * 2 + this.#groups++;
    return opacity < 1 ? { ...context, groups: [...context.groups, [id, opacity]] } : context;
  }

  /** In the order of `MARKER_PLACES`. */
  #markersOf(element: Element, style: StyleOf): (SVGMarkerElement | undefined)[] {
    if (!/^(path|line|poly)/.test(element.localName)) return [];
    return MARKER_PLACES.map((place) => {
      const marker = this.services.find(element, style(`marker-${place}`));
      return marker?.localName === 'marker' ? (marker as SVGMarkerElement) : undefined;
    });
  }

  #drawMarkers(
    markers: (SVGMarkerElement | undefined)[],
    { style, outline, context }: Painted,
    depth: number,
  ): void {
    this.hasMarkers = true;
    const [scale] = stretchesOf(context.matrix);
    const lineWidth =
      lengthIn(context, style('stroke-width')) /
      (style('vector-effect') === 'non-scaling-stroke' ? scale : 1);
    for (const vertex of verticesOf(outline)) {
      const marker = markers[MARKER_PLACES.indexOf(vertex.place)];
      if (!marker) continue;
      const [matrix, size] = markerViewport(marker, vertex, lineWidth);
      const markerStyle = innerStyleOf(marker, this.services);
      const inner = this.inViewport(
        marker,
        markerStyle,
        { ...context, user: style },
        compose(context.matrix, matrix),
        size,
      );
      for (const child of marker.children) this.#drawCopy(child, markerStyle, inner, depth + 1);
    }
  }

  #drawUse(use: SVGUseElement, style: StyleOf, context: Context, depth: number): void {
    const target = this.services.find(use, use.href.baseVal) ?? giveUp();
    const matrix = compose(context.matrix, translation(attributeLength(use, 'x'), attributeLength(use, 'y')));
    lifting([target, ...target.querySelectorAll('*')], () =>
      this.#drawCopy(target, style, { ...context, matrix, user: style }, depth + 1, use),
    );
  }

  /** An element that is drawn for another, and so has no place of its own that the browser could give. */
  #drawCopy(element: Element, inherited: StyleOf, outer: Context, depth: number, use?: SVGUseElement): void {
    const name = element.localName;
    if (++this.#copies > MOST_COPIES || depth > DEEPEST || [...TEXTS, 'image', 'switch'].includes(name))
      giveUp();
    const isViewport = name === 'svg' || (name === 'symbol' && use !== undefined);
    if (!isViewport && ![...SHAPES, ...GROUPS, 'use'].includes(name)) return;
    const style = copyStyleOf(element, inherited, this.services);
    if (name !== 'symbol' && style('display') === 'none') return;
    const list = (element as SVGGraphicsElement).transform;
    let context = this.enter(
      element,
      style,
      outer,
      list ? compose(outer.matrix, matrixOfList(list)) : outer.matrix,
    );
    if (!isViewport && !GROUPS.includes(name)) return this.draw(element, style, context, depth);
    if (isViewport) {
      const [x, y] = ['x', 'y'].map((axis) => lengthOf(element, axis, outer) ?? 0);
      const size = ['width', 'height'].map(
        (side, axis) =>
          (use && lengthOf(use, side, outer)) ?? lengthOf(element, side, outer) ?? outer.viewport[axis],
      );
      context = this.inViewport(
        element as SVGSymbolElement,
        style,
        context,
        compose(context.matrix, translation(x, y)),
        size,
      );
    }
    for (const child of element.children) this.#drawCopy(child, style, context, depth + 1);
  }
}

/** A viewport's attribute. A `symbol` has no property for it, and a percentage is of the copy's viewport. */
function lengthOf(element: Element, name: string, { viewport }: Context): number | undefined {
  const text = element.getAttribute(name) ?? '';
  if (isNaN(parseFloat(text))) return;
  if (text.endsWith('%'))
    return (parseFloat(text) * viewport[Number(name === 'y' || name === 'height')]) / 100;
  return name in element ? attributeLength(element, name) : parseFloat(text);
}
