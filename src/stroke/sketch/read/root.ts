// Where an outermost SVG lies in its tag, and what the HTML round it does to it.
import type { Rgba } from '../../../brush/color/pigment.js';
import type { Rect } from '../../../brush/raster/disc.js';
import { common, grown } from '../../../brush/sketch/region.js';
import type { Outline } from '../../../brush/sketch/types.js';
import { compose, IDENTITY, type Matrix, transform, translation } from '../../../geometry/matrix.js';
import { elementsAbove } from '../../../page/ancestry.js';
import { mixRgba, toRgba } from '../../plan/rgba.js';
import { isNone, type StyleOf } from './context.js';
import { boxThrough, cssTransformOf, outlineOfBox } from './spaces.js';
import { styleOf } from './styles.js';

/** In pixels. Ink may pass the edge of its SVG by this much, or a line along that edge would be shaved. */
const BLEED = 1.5;
const EVERYWHERE: Rect = [-Infinity, -Infinity, Infinity, Infinity];

export interface RootPlace {
  /** From its content box to the sketch's space. */
  matrix: Matrix;
  size: number[];
  /** Its content box, and its border box, in its own pixels. */
  box: Rect;
  borderBox: Rect;
  clips: Outline[][];
  /** What the scrollers between it and the tag let show, in the sketch's space. */
  shown: Rect;
  /** Of the elements between it and the tag. */
  opacity: number;
  paper: Rgba;
  /** Its background, if that is one plain colour, which ink can take over. */
  background?: Rgba;
  /** It has some other background, or an element round it has, which would hide ink that hung behind. */
  isBacked: boolean;
  /** The `z-index` at which that is painted, if it is among the positioned content. */
  backingLevel?: number;
}

/** The outermost SVGs that a tag sketches. */
export const rootsIn = (tag: Element): SVGSVGElement[] =>
  [...tag.querySelectorAll('svg')].filter((svg) => svg.parentElement!.closest('svg,brush-sketch') === tag);

/** With another value for any of these, an element is painted among the positioned content. */
const IN_FLOW = {
  position: 'static',
  'z-index': 'auto',
  opacity: '1',
  isolation: 'auto',
  'mix-blend-mode': 'normal',
  'will-change': 'auto',
  'content-visibility': 'visible',
  'container-type': 'normal',
  ...Object.fromEntries(
    'transform translate rotate scale perspective filter backdrop-filter clip-path mask-image contain'
      .split(' ')
      .map((name) => [name, 'none']),
  ),
};

const isLayered = (style: StyleOf): boolean =>
  Object.entries(IN_FLOW).some(([name, usual]) => (style(name) || usual) !== usual);

/** Of the elements down to one that has a background, outermost first. */
function levelOf(styles: StyleOf[]): number | undefined {
  if (!styles.some(isLayered)) return;
  return styles.map((style) => parseInt(style('z-index'))).find(Number.isFinite) ?? 0;
}

const backgroundOf = (style: StyleOf): Rgba | undefined => {
  const color = toRgba(style('background-color'));
  return color?.[3] ? color : undefined;
};

const hasBackground = (style: StyleOf): boolean =>
  !isNone(style('background-image')) || backgroundOf(style) !== undefined;

/** The colour that shows behind an element's content, as far as background colours tell. */
function paperOf(element: Element, canvas: Rgba): Rgba {
  const layers: Rgba[] = [];
  for (const one of [element, ...elementsAbove(element)]) {
    const color = backgroundOf(styleOf(one));
    if (color) layers.unshift(color);
    if (color?.[3] === 255) break;
  }
  return layers.reduce((under, color) => mixRgba(under, color.with(3, 255), color[3] / 255), canvas);
}

/** An element's CSS transform, without where that moves it to. */
const turnOf = (style: StyleOf): Matrix => [...cssTransformOf(style, [0, 0]).slice(0, 4), 0, 0];

/**
 * `toSketch` takes the viewport's points to the sketch's, and `canvas` is the colour behind the whole page.
 * Browsers disagree on which CSS transforms `getScreenCTM()` takes in, so the SVG is placed by the middle of its box,
 * which stays the middle of its box on screen under any transform.
 */
export function placeOf(svg: SVGSVGElement, tag: Element, toSketch: Matrix, canvas: Rgba): RootPlace {
  const style = styleOf(svg);
  const wrappers: Element[] = [];
  for (let one = svg.parentElement; one && one !== tag; one = one.parentElement) wrappers.unshift(one);
  const styles = wrappers.map(styleOf);
  const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map(
    (side) => parseFloat(style(`padding-${side}`)) + parseFloat(style(`border-${side}-width`)),
  );
  const isBorderBox = style('box-sizing') === 'border-box';
  const width = parseFloat(style('width')) - (isBorderBox ? left + right : 0);
  const height = parseFloat(style('height')) - (isBorderBox ? top + bottom : 0);
  const onScreen = svg.getBoundingClientRect();
  const matrix = compose(
    translation(...transform(toSketch, onScreen.x + onScreen.width / 2, onScreen.y + onScreen.height / 2)),
    ...[...styles, style].map(turnOf),
    translation((left - right - width) / 2, (top - bottom - height) / 2),
  );
  const box = [0, 0, width, height];
  const ports = wrappers
    .filter((_, i) => styles[i]('overflow-x') !== 'visible')
    .map((one) => boxThrough(toSketch, one.getBoundingClientRect()));
  const isPlain = isNone(style('background-image')) && !parseFloat(style('border-top-left-radius'));
  const backed = [...styles, style].findLastIndex((one) => (one !== style || !isPlain) && hasBackground(one));
  return {
    matrix,
    size: [width, height],
    box,
    borderBox: [-left, -top, width + right, height + bottom],
    clips: [
      ...ports.map((port) => [outlineOfBox(port, IDENTITY)]),
      ...(style('overflow-x') === 'visible' ? [] : [[outlineOfBox(grown(box, BLEED), matrix)]]),
    ],
    shown: ports.reduce(common, EVERYWHERE),
    opacity: styles.reduce((product, one) => product * Number(one('opacity')), 1),
    paper: paperOf(svg, canvas),
    background: isPlain ? backgroundOf(style) : undefined,
    isBacked: backed >= 0,
    backingLevel: levelOf([...styles, style].slice(0, backed + 1)),
  };
}
