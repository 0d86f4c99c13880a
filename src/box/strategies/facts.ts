// All that the choice of a strategy rests on, as plain data.
import { isFreeform, type Shape } from '../../geometry/shape.js';
import type { TierName } from '../../options/box.js';
import { hasIconBackground, hasPlainBackground } from '../bitmap/box-image.js';
import { scrolls } from '../css.js';
import { inscribed, radiusError } from '../radius.js';
import type { BoxStyle } from '../style.js';
import { fitsSuperellipse, isSmoothed } from '../superellipse.js';

/** In pixels. Up to here, a plain radius is better than any cost to the page. */
const NEAR = 0.5;
/** In device pixels. Two ways of anti-aliasing one curve differ by as much. */
const UNSEEN = 0.25;

/** What the browser has at this moment. */
export interface BrowserFacts {
  /** The tiers that it has and that the element allows, best first. */
  tiers: TierName[];
  isWorkletReady: boolean;
  /** Whether its policy lets `data:` images show. It is not known until one has been tried. */
  allowsDataImages?: boolean;
}

type StyleFacts = Pick<
  BoxStyle,
  | 'animating'
  | 'borderShape'
  | 'clips'
  | 'contained'
  | 'depth'
  | 'details'
  | 'forcedColors'
  | 'hasCustomBorder'
  | 'hasHeirs'
  | 'hasOpaqueBorder'
  | 'inline'
  | 'isRounded'
  | 'kind'
  | 'printing'
  | 'static'
  | 'stroked'
  | 'takesLayers'
  | 'takesWorklet'
  | 'zoomed'
>;

export interface Facts extends BrowserFacts, StyleFacts {
  /** The `tier` option. */
  askedTier: TierName | 'auto';
  /** The strategies that were tried and cannot be put on this element, by name, each with the reason. */
  ruledOut: Record<string, string>;

  /** It has `points`, an arrow or a `border-shape`. */
  isPolygon: boolean;
  /** A popover's arrow sticks out of the element. */
  sticksOut: boolean;
  /** Its corners come from the `shape` option. */
  hasCornerShape: boolean;
  isSmoothed: boolean;
  fitsSuperellipse: boolean;
  /** Round corners fit inside its own. */
  hasInscribedRadius: boolean;
  /** Every browser draws its lines and shadows alike on a plain radius. */
  isDrawnAlike: boolean;
  /** A plain radius is within half a pixel of the curve, and as good as any paint that costs the page something. */
  isNear: boolean;
  /** A plain radius cannot be told from the curve. */
  isAsGoodAsRound: boolean;

  /** `icon` is a colour under a field's small picture, and `other` is any picture, gradient or unusual clip. */
  background: 'color' | 'icon' | 'other';
  hasBackground: boolean;
  isOpaque: boolean;
  hasBackdropFilter: boolean;
  /** Its background loads a file, or is drawn by other code. */
  hasBackgroundFile: boolean;
  hasBorder: boolean;
  hasBorderGradient: boolean;
  /** The author has given it a `border-image`. */
  hasBorderImage: boolean;
  /** Its border's colour depends on its colour scheme. */
  hasSchemeColor: boolean;
  hasOutline: boolean;
  isOutlineOverContent: boolean;
  /** `soft` ones are all outer and blurred, and `sharp` ones have no blur. */
  shadows: 'none' | 'soft' | 'sharp' | 'mixed';
  hasMask: boolean;
  isTable: boolean;
  scrolls: boolean;
}

/** Browsers differ in their dashes and shading, and in how a shadow spreads far round a small corner. */
function isDrawnAlike(style: BoxStyle, { radii }: Shape): boolean {
  const { border, outline, shadows, hasCustomBorder, stroked, clips } = style;
  const smallest = Math.min(...radii.flat().filter(Boolean));
  return (
    !hasCustomBorder &&
    !(stroked && clips) &&
    [...border, outline].every((line) => !line?.width || /solid|double|auto/.test(line.style)) &&
    shadows.every(({ spread }) => spread <= smallest)
  );
}

function shadowsOf({ shadows, hasOnlySoftShadows }: BoxStyle): Facts['shadows'] {
  if (!shadows.length) return 'none';
  if (hasOnlySoftShadows) return 'soft';
  return shadows.some(({ blur }) => blur) ? 'mixed' : 'sharp';
}

/** `pinned` are the properties that the author's `!important` keeps from being forced. */
export function factsOf(style: BoxStyle, shape: Shape, browser: BrowserFacts, pinned: string[]): Facts {
  const { background, computed, options, outline, widths } = style;
  const error = radiusError(style, shape);
  const isAlike = isDrawnAlike(style, shape);
  // The nearest radius to a `shape` is not the author's own, which may be pinned.
  const mayTakeRadius = !(shape.curvatures && pinned.includes('border-radius'));
  return {
    ...style,
    ...browser,
    askedTier: options.tier!,
    ruledOut: {},

    isPolygon: isFreeform(shape),
    sticksOut: Boolean(shape.body),
    hasCornerShape: Boolean(shape.curvatures),
    isSmoothed: isSmoothed(shape),
    fitsSuperellipse: fitsSuperellipse(shape),
    hasInscribedRadius: inscribed(shape) !== undefined,
    isDrawnAlike: isAlike,
    isNear: isAlike && error <= NEAR && mayTakeRadius,
    isAsGoodAsRound: isAlike && error * devicePixelRatio <= UNSEEN,

    background: hasPlainBackground(style) ? 'color' : hasIconBackground(style, shape) ? 'icon' : 'other',
    hasBackground: !background.none,
    isOpaque: background.opaque,
    hasBackdropFilter: Boolean(background.backdrop),
    hasBackgroundFile: /url|element|paint/.test(computed['background-image']),
    hasBorder: widths.some(Boolean) || Boolean(shape.path?.inner),
    hasBorderGradient: Boolean(options.borderGradient),
    hasBorderImage: Boolean(style.borderImage),
    hasSchemeColor: /light-d|canvas|field|button/.test(computed['border-color']),
    hasOutline: Boolean(outline),
    isOutlineOverContent: Boolean(outline && outline.offset < -Math.min(...widths)),
    shadows: shadowsOf(style),
    hasMask: computed['mask-image'].includes('('),
    isTable: computed.display.includes('table'),
    scrolls: scrolls(computed),
  };
}

/** Nothing is drawn on or beyond its edge. */
export const isBare = ({ hasOutline, shadows, hasBorder, stroked, hasBorderImage }: Facts): boolean =>
  !(hasOutline || shadows !== 'none' || hasBorder || stroked || hasBorderImage);
