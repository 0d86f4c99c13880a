// How the look of an existing element differs from that of our own tags.
import type { BoxValues } from '../options/box.js';
import { parseColor } from '../options/kinds.js';
import { toFour } from '../options/text.js';
import { px, sidesOf } from '../tiers/css.js';
import { shadowOver } from '../tiers/in-place/picture.js';
import { type Look, type Setting, type Styles, toLook } from '../tiers/look.js';

export const DEFAULT_RADIUS = 16;

/** CornerKit's custom properties. They count where options ask for a border. */
const HOOKS = ['--ck-border-color', '--ck-background'];

/** A border that options ask for takes its room from the padding, so that nothing round the element moves. */
function keepSize({ styles, widths, borderRules }: Look): void {
  const own = sidesOf(styles['border-width']);
  const room = sidesOf(styles.padding).map((padding, side) => padding + own[side]);
  if (widths.every((width, side) => width === own[side])) return;
  borderRules.padding = styles.padding = px(...room.map((room, side) => Math.max(0, room - widths[side])));
  if (!room.some(Boolean)) borderRules['box-sizing'] = 'border-box';
}

/** Draws the browser's two-tone focus ring with an outline and a shadow, which follow any radius. */
function redrawRing(look: Look): void {
  const { offset } = look.outline!;
  Object.assign(look.borderRules, {
    'outline-style': 'solid',
    'outline-width': '2px',
    'outline-offset': px(offset - 1),
    ...shadowOver(look, `0 0 0 ${px(offset + 2)} #fff`),
  });
}

function toOwnLook(values: BoxValues, styles: Styles, setting: Setting): Look {
  const options = { ...values };
  const [line, fill] = HOOKS.map((name) => styles[name] && parseColor(styles[name].trim()));
  if (line) Object.assign(options, { borderColor: toFour([line]), borderGradient: undefined });
  if (styles['border-radius'] === '0px') options.radius = () => toFour([[DEFAULT_RADIUS, DEFAULT_RADIUS]]);
  // Without the browser's own drawing, a control would fall back to a bevelled border.
  if (styles.appearance && /^(in|out)set$/.test(styles['border-style'])) {
    options.borderStyle ??= toFour(['solid']);
    options.borderWidth ??= toFour([1]);
  }
  const look = toLook(options, { ...styles }, setting);
  if (styles.appearance) look.borderRules.appearance = styles.appearance;
  if (styles.ring) redrawRing(look);
  if (fill) look.borderRules['background-color'] = fill;
  if (look.borderRules['border-width']) keepSize(look);
  return look;
}

export function tailor(styles: Styles, values: BoxValues, style: CSSStyleDeclaration): typeof toLook {
  const bordered = Object.entries(values).some(([name, value]) => value && name.startsWith('border'));
  if (bordered || styles.appearance) styles.padding = style.padding;
  if (bordered) for (const name of HOOKS) styles[name] = style.getPropertyValue(name);
  return toOwnLook;
}
