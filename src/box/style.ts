// Everything but its size that decides how an element is painted.
import type { Insets } from '../geometry/box.js';
import type { BoxValues } from '../options/box.js';
import { parseRadius, type Placed } from '../options/corners.js';
import { split, toFour, words } from '../options/text.js';

/** Computed values as the author set them, by CSS name. */
export type Styles = Record<string, string>;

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

/** What a tier must know of the element that neither options nor styles say. */
export interface BoxContext {
  /** A stroke is drawn across the element's edge, so the element must not clip it. */
  stroked: boolean;
  /** There are child elements or generated content, which may hang out of the box. */
  filled: boolean;
  /** No child element could ask to inherit from it. */
  childless: boolean;
  /** A paint worklet would paint here. */
  paintable: boolean;
  forcedColors: boolean;
  /** CSS `zoom` applies. */
  zoomed: boolean;
  /** A hidden property is part way through a transition, so it must stay hidden. */
  easing: boolean;
}

export interface BoxStyle extends BoxContext {
  options: BoxValues;
  styles: Styles;
  radii: Placed;
  /** The corners asked for are the same at any size: there is no polygon and no percentage. */
  steady: boolean;
  /** Top, right, bottom and left. */
  border: Line[];
  widths: Insets;
  /** What the border options ask of the element, whichever tier draws. */
  borderRules: Styles;
  /** The border is one that CSS has no way to ask for. */
  fancy: boolean;
  /** The border hides whatever lies under it, all round. */
  walled: boolean;
  shadows: Shadow[];
  outline?: Line & { offset: number };
  clips: boolean;
  inline: boolean;
}

export const isOpaque = (color: string): boolean => /^(rgb|(ok)?l(ab|ch)|color)\([^/]*$/.test(color);

function parseShadow(text: string): Shadow {
  const [color, ...lengths] = words(text);
  const [x, y, blur, spread] = lengths.map(parseFloat);
  return { color, x, y, blur, spread, inset: text.endsWith('inset') };
}

/** The author's border under the border options. Where CSS gives none, any of them brings a 1px solid one. */
function borderOf(options: BoxValues, styles: Styles): Pick<BoxStyle, 'border' | 'borderRules'> {
  const { borderWidth, borderStyle, borderColor, borderDash, borderGradient } = options;
  const asked = borderWidth ?? borderStyle ?? borderColor ?? borderDash ?? borderGradient;
  const [widths, lines, colors] = ['width', 'style', 'color'].map((part) =>
    toFour(words(styles[`border-${part}`])),
  );
  const missing = asked && !widths.some(parseFloat);
  const border = widths.map((own, i): Line => {
    const style = borderStyle?.[i] ?? ((missing || borderWidth) && lines[i] === 'none' ? 'solid' : lines[i]);
    const width = borderWidth?.[i] ?? (missing ? 1 : parseFloat(own));
    // Browsers round a border down to whole device pixels, and never to none.
    const snapped = width && Math.max(1, Math.floor(width * devicePixelRatio + 0.01)) / devicePixelRatio;
    return {
      style,
      width: /none|hidden/.test(style) ? 0 : borderWidth ? snapped : width,
      color: borderColor?.[i] ?? colors[i],
    };
  });
  const borderRules: Styles = {};
  if (asked) {
    borderRules['border-width'] = border.map(({ width }) => `${width}px`).join(' ');
    borderRules['border-style'] = border.map(({ style }) => style).join(' ');
  }
  if (borderColor) borderRules['border-color'] = borderColor.join(' ');
  return { border, borderRules };
}

export function toBoxStyle(options: BoxValues, styles: Styles, context: BoxContext): BoxStyle {
  const { border, borderRules } = borderOf(options, styles);
  const fancy = Boolean(options.borderDash ?? options.borderGradient);
  const shadow = styles['box-shadow'];
  const outline = {
    width: parseFloat(styles['outline-width']),
    style: styles['outline-style'],
    // Firefox draws its focus ring in the accent colour, but reports the text's.
    color:
      styles['outline-style'] === 'auto' && styles['outline-color'] === styles.color
        ? 'Highlight'
        : styles['outline-color'],
    offset: parseFloat(styles['outline-offset']),
  };
  const radii: Placed = options.radius ?? parseRadius(styles['border-radius']) ?? (() => toFour([[0, 0]]));
  return {
    ...context,
    options,
    styles,
    radii,
    steady: !options.points && new Set([0, 100, 1e7].map((side) => `${radii(side, side)}`)).size < 2,
    border,
    widths: border.map(({ width }) => width),
    borderRules,
    fancy,
    walled:
      !fancy && border.every(({ width, style, color }) => width && style === 'solid' && isOpaque(color)),
    // Utility frameworks pad the list with shadows that draw nothing.
    shadows: (shadow === 'none' ? [] : split(shadow, ',').map(parseShadow)).filter(
      ({ x, y, blur, spread }) => x || y || blur || spread,
    ),
    outline: outline.style === 'auto' || (outline.style !== 'none' && outline.width) ? outline : undefined,
    clips: styles.overflow !== 'visible',
    inline: styles.display === 'inline',
  };
}
