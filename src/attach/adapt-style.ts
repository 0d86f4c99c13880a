// How the style of an existing element differs from that of our own tags.
import { px, sidesOf } from '../box/css.js';
import { hasBorderOption } from '../box/read/computed.js';
import { type BoxContext, type BoxStyle, toBoxStyle } from '../box/style.js';
import type { Declarations } from '../host/declarations.js';
import type { BoxValues } from '../options/box.js';
import { parseColor } from '../options/kinds.js';
import { toFour } from '../options/text.js';
import { hasRoundFocusRing, unthemesSelect } from '../page/traits.js';

export const DEFAULT_RADIUS = 16;

/** CornerKit's custom properties. They count where options ask for a border. */
const HOOKS = ['--ck-border-color', '--ck-background'];

/** Controls whose box is the browser's own drawing. They would vanish without it. */
const WIDGETS = '[type=checkbox],[type=radio],[type=range]';

/** What WebKit paints a button in once it has lost its theme, even under white text. */
const SILVER = 'rgb(192, 192, 192)';

export interface OwnFacts {
  /** It has never had a radius, so it gets the default one. */
  square: boolean;
  /** The `appearance` that stops the browser from drawing it by its own theme. */
  appearance?: string;
  /** The colour that other browsers give it, where this one would leave it silver. */
  face?: string;
  /** The browser would draw its focus ring square. */
  squareRing: boolean;
}

export const kindOf = ({ localName: name }: Element): BoxContext['kind'] =>
  /^(img|video|canvas|iframe|embed|object|svg)$/.test(name)
    ? 'replaced'
    : /^(input|select|textarea)$/.test(name)
      ? 'control'
      : name === 'fieldset'
        ? name
        : 'box';

/** Adds to `computed` and `context` what only an existing element needs. One that is `as styled` keeps its radius and its theme. */
export function readOwnFacts(
  element: Element,
  css: CSSStyleDeclaration,
  computed: Declarations,
  context: BoxContext,
  values: BoxValues,
  corners: 'square' | 'rounded' | 'as styled',
): OwnFacts {
  const read = (...names: string[]): void =>
    names.forEach((name) => (computed[name] = css.getPropertyValue(name)));
  const themed =
    (context.kind === 'control' || element.localName === 'button') && !/none|base/.test(css.appearance);
  const widget = themed && element.matches(WIDGETS);
  const bordered = hasBorderOption(values);
  if (widget || (themed && element.localName === 'select' && !unthemesSelect())) context.kind = 'widget';
  if (bordered) read(...HOOKS);
  if (bordered || themed)
    read('padding', 'border-width', 'border-style', ...(values.borderColor ? [] : ['border-color']));
  // A stroke sees to the ring itself, which it moves out.
  const squareRing =
    !context.stroked &&
    computed['border-radius'] === '0px' &&
    css.outlineStyle === 'auto' &&
    !hasRoundFocusRing();
  if (squareRing) read('outline-offset', 'box-shadow');
  const plain = element.localName === 'select' ? 'menulist-button' : 'none';
  const appearance = themed && !widget && corners !== 'as styled' ? plain : undefined;
  const isSilver = appearance && css.backgroundColor === SILVER && computed['border-style'] === 'outset';
  return {
    square: corners === 'square',
    appearance,
    face: isSilver ? (/\(2\d\d, 2\d\d/.test(css.color) ? '#6b6b6b' : '#efefef') : undefined,
    squareRing,
  };
}

/** A border that options ask for takes its room from the padding, so that nothing round the element moves. */
function keepSize(style: BoxStyle): void {
  const { computed, widths, optionRules } = style;
  const own = sidesOf(computed['border-width']);
  const room = style.padding.map((padding, side) => padding + own[side]);
  if (widths.every((width, side) => width === own[side])) return;
  style.padding = room.map((room, side) => Math.max(0, room - widths[side]));
  optionRules.padding = px(...style.padding);
  if (!room.some(Boolean)) optionRules['box-sizing'] = 'border-box';
}

/** Draws the browser's two-tone focus ring with an outline and a shadow, which follow any radius. */
function redrawRing({ computed, optionRules }: BoxStyle): void {
  const offset = parseFloat(computed['outline-offset']);
  Object.assign(optionRules, {
    'outline-style': 'solid',
    'outline-width': '2px',
    'outline-offset': px(offset - 1),
    'box-shadow': `0 0 0 ${px(offset + 2)} #fff,${computed['box-shadow']}`.replace(/,none$/, ''),
  });
}

export const toOwnStyle =
  ({ square, appearance, face, squareRing }: OwnFacts): typeof toBoxStyle =>
  (values, computed, context) => {
    const options = { ...values };
    const shown = { ...computed };
    const [line, hooked] = HOOKS.map((name) => computed[name] && parseColor(computed[name].trim()));
    const fill = hooked || face;
    if (line) {
      shown['border-color'] = line;
      Object.assign(options, { borderColor: toFour([line]), borderGradient: undefined });
    }
    if (fill) shown['background-color'] = fill;
    if (square) options.radius ??= () => toFour([[DEFAULT_RADIUS, DEFAULT_RADIUS]]);
    // Without the browser's own drawing, a control would fall back to a bevelled border.
    if (appearance && /^(in|out)set$/.test(computed['border-style'])) {
      options.borderStyle ??= toFour(['solid']);
      options.borderWidth ??= toFour([1]);
    }
    const style = toBoxStyle(options, shown, context);
    if (appearance) style.optionRules.appearance = appearance;
    if (squareRing) redrawRing(style);
    if (fill) style.optionRules['background-color'] = fill;
    if (style.optionRules['border-width']) keepSize(style);
    return style;
  };
