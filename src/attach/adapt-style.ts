// How the style of an existing element differs from that of our own tags.
import type { BoxValues } from '../options/box.js';
import { parseColor } from '../options/kinds.js';
import { toFour } from '../options/text.js';
import { px, sidesOf } from '../box/css.js';
import { shadowOver } from '../box/in-place/svg-image.js';
import { type BoxStyle, type BoxContext, type Styles, toBoxStyle } from '../box/style.js';

export const DEFAULT_RADIUS = 16;

/** CornerKit's custom properties. They count where options ask for a border. */
const HOOKS = ['--ck-border-color', '--ck-background'];

/** A border that options ask for takes its room from the padding, so that nothing round the element moves. */
function keepSize({ styles, widths, borderRules }: BoxStyle): void {
  const own = sidesOf(styles['border-width']);
  const room = sidesOf(styles.padding).map((padding, side) => padding + own[side]);
  if (widths.every((width, side) => width === own[side])) return;
  borderRules.padding = styles.padding = px(...room.map((room, side) => Math.max(0, room - widths[side])));
  if (!room.some(Boolean)) borderRules['box-sizing'] = 'border-box';
}

/** Draws the browser's two-tone focus ring with an outline and a shadow, which follow any radius. */
function redrawRing(boxStyle: BoxStyle): void {
  const { offset } = boxStyle.outline!;
  Object.assign(boxStyle.borderRules, {
    'outline-style': 'solid',
    'outline-width': '2px',
    'outline-offset': px(offset - 1),
    ...shadowOver(boxStyle, `0 0 0 ${px(offset + 2)} #fff`),
  });
}

function toAttachedStyle(values: BoxValues, styles: Styles, context: BoxContext): BoxStyle {
  const options = { ...values };
  const [line, fill] = HOOKS.map((name) => styles[name] && parseColor(styles[name].trim()));
  if (line) Object.assign(options, { borderColor: toFour([line]), borderGradient: undefined });
  if (styles['border-radius'] === '0px') options.radius = () => toFour([[DEFAULT_RADIUS, DEFAULT_RADIUS]]);
  // Without the browser's own drawing, a control would fall back to a bevelled border.
  if (styles.appearance && /^(in|out)set$/.test(styles['border-style'])) {
    options.borderStyle ??= toFour(['solid']);
    options.borderWidth ??= toFour([1]);
  }
  const boxStyle = toBoxStyle(options, { ...styles }, context);
  if (styles.appearance) boxStyle.borderRules.appearance = styles.appearance;
  if (styles.ring) redrawRing(boxStyle);
  if (fill) boxStyle.borderRules['background-color'] = fill;
  if (boxStyle.borderRules['border-width']) keepSize(boxStyle);
  return boxStyle;
}

export function adaptStyle(styles: Styles, values: BoxValues, style: CSSStyleDeclaration): typeof toBoxStyle {
  const bordered = Object.entries(values).some(([name, value]) => value && name.startsWith('border'));
  if (bordered || styles.appearance) styles.padding = style.padding;
  if (bordered) for (const name of HOOKS) styles[name] = style.getPropertyValue(name);
  return toAttachedStyle;
}
