// How the look of an existing element differs from that of our own tags.
import type { BoxValues } from '../options/box.js';
import { parseColor } from '../options/kinds.js';
import { toFour, words } from '../options/text.js';
import { px } from '../tiers/css.js';
import { type Look, type Setting, type Styles, toLook } from '../tiers/look.js';

export const DEFAULT_RADIUS = 16;

const lengths = (text: string): number[] => toFour(words(text)).map(parseFloat);

/** A border that options ask for takes its room from the padding, so that nothing round the element moves. */
function keepSize({ styles, widths, borderRules }: Look): void {
  const own = lengths(styles['border-width']);
  const room = lengths(styles.padding).map((padding, side) => padding + own[side]);
  if (widths.every((width, side) => width === own[side])) return;
  borderRules.padding = styles.padding = px(...room.map((room, side) => Math.max(0, room - widths[side])));
  if (!room.some(Boolean)) borderRules['box-sizing'] = 'border-box';
}

function toOwnLook(values: BoxValues, styles: Styles, setting: Setting): Look {
  const options = { ...values };
  // CornerKit's two hooks.
  const [line, fill] = [styles['--ck-border-color'], styles['--ck-background']].map(
    (text) => text && parseColor(text.trim()),
  );
  if (line) Object.assign(options, { borderColor: toFour([line]), borderGradient: undefined });
  if (styles['border-radius'] === '0px') options.radius = () => toFour([[DEFAULT_RADIUS, DEFAULT_RADIUS]]);
  const look = toLook(options, { ...styles }, setting);
  if (fill) look.borderRules['background-color'] = fill;
  if (look.borderRules['border-width']) keepSize(look);
  return look;
}

export function tailor(styles: Styles, values: BoxValues, style: CSSStyleDeclaration): typeof toLook {
  if (Object.keys(values).some((name) => name.startsWith('border') && values[name as keyof BoxValues])) {
    for (const name of ['padding', '--ck-border-color', '--ck-background'])
      styles[name] = style.getPropertyValue(name);
  }
  return toOwnLook;
}
