// A design as markup. The preview and the copied code are both made from this, so they cannot drift apart.
import type { Design, Options } from '../state/state.js';
import { FILLS } from './fills.js';

export interface Markup {
  options: Options;
  style: Record<string, string>;
  /** The id of the button that a popover points at. */
  anchor?: string;
  /** The buttons that an arrow joins. They and the arrow lie in a `div`, which has the style. */
  ends?: EndMarkup[];
}

export interface EndMarkup {
  id: string;
  text: string;
  style: Record<string, string>;
}

export const END_IDS = ['a', 'b'];
const END_TEXTS = ['From here', 'To there'];

export const ANCHOR_TEXT = 'Anchor';

const SERIF = 'Palatino, P052, Georgia, serif';

export function markupOf({ tag, options, width, height, fill, places }: Design): Markup {
  if (tag === 'squircle-popover') {
    const anchor = options.for ?? 'anchor';
    const style = { padding: '16px 22px', font: `20px/1.3 ${SERIF}`, ...FILLS[fill] };
    return { anchor, options: { ...options, for: anchor }, style };
  }
  if (tag === 'brush-arrow') {
    const ends = places.map(([x, y], i) => ({
      id: END_IDS[i],
      text: END_TEXTS[i],
      style: {
        position: 'absolute',
        left: `${x}%`,
        top: `${y}%`,
        translate: '-50% -50%',
        'white-space': 'nowrap',
      },
    }));
    const size = { width: `min(${width}px, 100%)`, height: `${height}px` };
    const style = { position: 'relative', ...size, font: `italic 20px/1.2 ${SERIF}`, ...FILLS[fill] };
    return { ends, options: { from: END_IDS[0], to: END_IDS[1], ...options }, style };
  }
  const style = {
    display: 'grid',
    'place-items': 'center',
    'box-sizing': 'border-box',
    width: `min(${width}px, 100%)`,
    height: `${height}px`,
    font: `italic 28px/1.2 ${SERIF}`,
    'overflow-wrap': 'anywhere',
    ...FILLS[fill],
  };
  return { options, style };
}

export const declarations = (style: Markup['style']): string[] =>
  Object.entries(style).map(([name, value]) => `${name}: ${value};`);
