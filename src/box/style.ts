// Everything but its size that decides how an element is painted. Computed CSS text is parsed here, and nowhere else.
import type { Insets } from '../geometry/box.js';
import type { BorderPath } from '../geometry/paths/path.js';
import type { Shape } from '../geometry/shape.js';
import type { Declarations } from '../host/declarations.js';
import type { BoxValues } from '../options/box.js';
import { parseRadius, type Placed } from '../options/corners.js';
import { split, toFour, words } from '../options/text.js';
import { isVertical, px, sidesOf } from './css.js';
import type { Part } from './parts/part.js';

export interface Line {
  width: number;
  style: string;
  color: string;
}

export interface Shadow {
  color: string;
  x: number;
  y: number;
  blur: number;
  spread: number;
  inset: boolean;
}

export interface Background {
  color: string;
  opaque: boolean;
  /** It has images, or gradients. */
  image: boolean;
  /** It paints nothing. */
  none: boolean;
  /** The `background-clip` of each of its layers. */
  clips: string[];
  /** The `backdrop-filter`, or `''`. */
  backdrop: string;
}

/** What only clips and layers need to know, such as what the box holds. It is costly to find out. */
export interface Details {
  /** It has a filter, a clip, depth, a caption or a list marker, which a clip of ours would spoil. */
  refusesClip: boolean;
  /** Its children keep their depth. That makes it a stacking context already. */
  preserves3d: boolean;
  /** How much of it a `border-image` could paint. A table's lies over its cells, a legend breaks one, and collapsed borders have none. */
  imageServes: 'whole' | 'border' | 'nothing';
  /** Background images are placed against the border box. */
  borderOrigin: boolean;
  takesPointer: boolean;
  /** What a scroller must be given for an image to show under its scrollbar. */
  track?: Declarations;
  /** No inner box may clip in its place: see `needsOverflow`. */
  keepsOverflow: boolean;
  /** It is a flex or grid item. */
  isItem: boolean;
  /** Its block size is a keyword such as `fit-content`. */
  fitsContent: boolean;
  /** Something would move, or go under or over another, if the box were positioned or a stacking context. */
  isDisturbedByStacking: boolean;
  /** It has a `::before`, an `::after`, a fixed descendant or a child with a `slot`: none could be put in an inner box. */
  escapesInnerBox: boolean;
  /** It holds more than text, or its text hangs out. */
  hasContent: boolean;
}

/** Describes what is painted along one kind of edge. */
export interface BoxParts {
  border(style: BoxStyle, shape: Shape): Part[];
  outline(style: BoxStyle, shape: Shape): Part[];
  /** The `inset` shadows, or the outer ones. */
  shadows(style: BoxStyle, shape: Shape, inset: boolean): Part[];
}

/** The areas of a `border-shape` that are filled or clipped to. */
export interface PathAreas {
  /** Out to the border's outer edge. */
  whole(shape: Shape): Part;
  /** For a layer of the background with this `background-clip`. */
  background(shape: Shape, clip: string): Part;
  content(style: BoxStyle, shape: Shape): Part;
}

/** An element's `border-shape`, parsed, with the code that only such an element needs. */
export interface BorderShape {
  /** The same for any two that give the same paths. */
  key: string;
  /** The value, if this browser takes it. */
  css?: string;
  /** It is the element's own, in a browser that has the property. */
  isOwn: boolean;
  /** The side whose width and colour the whole border takes. */
  sideOf(border: Line[]): number;
  pathAt(box: { border: Line[]; padding: Insets }, width: number, height: number): BorderPath;
  parts: BoxParts;
  areas: PathAreas;
}

/** How much is read: only what the native tier needs; what any tier needs; or the details too. */
export type Depth = 'least' | 'usual' | 'detailed';

/** What a strategy must know of the element that neither options nor styles say. */
export interface BoxContext {
  /** A stroke is drawn across the element's edge, so the element must not clip it. */
  stroked: boolean;
  /** It has a shadow root of ours, or could take one. */
  takesLayers: boolean;
  /** A replaced element's content fills it, and a control's keeps clear of its corners. The browser draws a widget. */
  kind: 'box' | 'replaced' | 'control' | 'fieldset' | 'widget';
  /** A paint worklet would paint here. */
  takesWorklet: boolean;
  forcedColors: boolean;
  printing: boolean;
  /** CSS `zoom` applies. */
  zoomed: boolean;
  /** Something that is painted changes from frame to frame. */
  animating: boolean;
  /** A child or pseudo-element inherits its radius, border, shadow or background. */
  hasHeirs: boolean;
  /** The author's values, where a script has copied ours into the `style` attribute. */
  restored?: Declarations;
  /** Overridden properties that are part way through a transition, and where they have got to. */
  eased?: Declarations;
  borderShape?: BorderShape;
  depth: Depth;
  details?: Details;
}

export interface BoxStyle extends BoxContext {
  options: BoxValues;
  radii: Placed;
  /** The corners asked for are the same at any size: there is no polygon and no percentage. */
  hasFixedCorners: boolean;
  /** A plain radius would pass for them. */
  isRounded: boolean;
  background: Background;
  /** Top, right, bottom and left. */
  border: Line[];
  widths: Insets;
  /** What the options ask of the element, whichever tier draws. */
  optionRules: Declarations;
  /** The border is one that CSS has no way to ask for. */
  hasCustomBorder: boolean;
  /** The border hides whatever lies under it, all round. */
  hasOpaqueBorder: boolean;
  /** The author's `border-image-source`, or `''`. */
  borderImage: string;
  shadows: Shadow[];
  /** All of them are outer and blurred. */
  hasOnlySoftShadows: boolean;
  outline?: Line & { offset: number };
  /** It cuts its content off at its edge. */
  clips: boolean;
  /** It cuts off whatever is drawn outside it, layers too. */
  contained: boolean;
  inline: boolean;
  vertical: boolean;
  static: boolean;
  /** Known only with `details`, or where options ask for a border. */
  padding: Insets;
  /** As computed, for handing on to an inner box or a copy. */
  computed: Declarations;
}

export const isOpaque = (color: string): boolean =>
  /^((rgb|(ok)?l(ab|ch)|color)\([^/,]*(,[^,]*,[^,]*)?|#(\w{3}){1,2}|(?!transp)[a-z]+)$/.test(color);

function parseShadow(text: string): Shadow {
  const [color, ...lengths] = words(text);
  const [x, y, blur, spread] = lengths.map(parseFloat);
  return { color, x, y, blur, spread, inset: text.endsWith('inset') };
}

const unlessNone = (value: string): string => (value === 'none' ? '' : value);

function backgroundOf(computed: Declarations): Background {
  const color = computed['background-color'];
  const clips = split(computed['background-clip'], ',');
  const image = computed['background-image'].includes('(');
  const backdrop = unlessNone(computed['backdrop-filter']);
  const none = !backdrop && ((!image && /^rgba.*, 0\)|\/ 0\)/.test(color)) || clips.join() === 'text');
  return { color, opaque: isOpaque(color), image, none, clips, backdrop };
}

/** The author's border under the border options. Where CSS gives none, any of them brings a 1px solid one. */
function borderOf(options: BoxValues, computed: Declarations): Pick<BoxStyle, 'border' | 'optionRules'> {
  const { borderWidth, borderStyle, borderColor, borderDash, borderGradient } = options;
  const asked = borderWidth ?? borderStyle ?? borderColor ?? borderDash ?? borderGradient;
  const [widths, lines, colors] = ['width', 'style', 'color'].map((part) =>
    toFour(words(computed[`border-${part}`])),
  );
  const missing = asked && !widths.some(parseFloat);
  const border = widths.map((own, i): Line => {
    const style = borderStyle?.[i] ?? ((missing || borderWidth) && lines[i] === 'none' ? 'solid' : lines[i]);
    const width = borderWidth?.[i] ?? (missing ? 1 : parseFloat(own));
    // Browsers round a border down to whole device pixels, and never to none.
    const snapped = width && Math.max(1, Math.floor(width * devicePixelRatio + 0.01)) / devicePixelRatio;
    return { style, width: /none|hidden/.test(style) ? 0 : borderWidth ? snapped : width, color: colors[i] };
  });
  const optionRules: Declarations = {};
  if (asked) {
    optionRules['border-width'] = px(...border.map(({ width }) => width));
    optionRules['border-style'] = border.map(({ style }) => style).join(' ');
  }
  if (borderColor) optionRules['border-color'] = borderColor.join(' ');
  return { border, optionRules };
}

function outlineFrom(computed: Declarations): BoxStyle['outline'] {
  const [width, offset] = [computed['outline-width'], computed['outline-offset']].map(parseFloat);
  const { 'outline-style': style, 'outline-color': color } = computed;
  // Firefox draws its focus ring in the accent colour, but reports the text's.
  if (style === 'auto')
    return { width, offset, style, color: color === computed.color ? 'Highlight' : color };
  return style !== 'none' && width && !/^rgba.*, 0\)/.test(color)
    ? { width, offset, style, color }
    : undefined;
}

/** Layers are placed against the element, so it cannot be static. It must go on ignoring its insets. */
export const positioned = (style: BoxStyle): Declarations =>
  style.static ? { position: 'relative', inset: 'auto' } : {};

export function toBoxStyle(options: BoxValues, computed: Declarations, context: BoxContext): BoxStyle {
  const { border, optionRules } = borderOf(options, computed);
  const { display, overflow, 'box-shadow': shadow } = computed;
  const hasCustomBorder = Boolean(options.borderDash ?? options.borderGradient);
  const radii: Placed = options.radius ?? parseRadius(computed['border-radius']) ?? (() => toFour([[0, 0]]));
  // Utility frameworks pad the list with shadows that draw nothing.
  const shadows = (shadow === 'none' ? [] : split(shadow, ',').map(parseShadow)).filter(
    ({ x, y, blur, spread }) => x || y || blur || spread,
  );
  const outline = outlineFrom(computed);
  const borderImage = context.borderShape ? '' : unlessNone(computed['border-image-source']);
  const isBox = !options.points && !context.borderShape;
  const contained = /paint|content|strict|auto|hidden/.test(
    computed.contain + computed['content-visibility'],
  );
  return {
    ...context,
    options,
    radii,
    hasFixedCorners: isBox && new Set([0, 100, 1e7].map((side) => `${radii(side, side)}`)).size < 2,
    isRounded: isBox && !options.shape?.some((curvature) => curvature < 1),
    background: backgroundOf(computed),
    border,
    widths: border.map(({ width }) => width),
    optionRules,
    hasCustomBorder,
    hasOpaqueBorder:
      !hasCustomBorder &&
      border.every(({ width, style, color }) => width && style === 'solid' && isOpaque(color)),
    borderImage,
    shadows,
    hasOnlySoftShadows: shadows.every(({ blur, inset }) => blur > 1 && !inset),
    outline,
    clips: context.kind === 'replaced' || (context.kind === 'box' && (contained || overflow !== 'visible')),
    contained,
    inline: display === 'inline' && context.kind === 'box',
    vertical: isVertical(computed['writing-mode']),
    static: computed.position === 'static',
    padding: sidesOf(computed.padding ?? '0'),
    computed,
  };
}

export function shapeOf(style: BoxStyle, width: number, height: number): Shape {
  const { options, radii, borderShape } = style;
  if (borderShape)
    return {
      width,
      height,
      radii: radii(width, height),
      smoothing: 0,
      path: borderShape.pathAt(style, width, height),
    };
  return {
    width,
    height,
    radii: radii(width, height),
    smoothing: options.smoothing!,
    preserveSmoothing: options.preserveSmoothing,
    curvatures: options.shape,
    points: options.points?.(width, height),
    evenOdd: options.points?.evenOdd,
  };
}
