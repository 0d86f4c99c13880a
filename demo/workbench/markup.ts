// A design as markup. The preview and the copied code are both made from this, so they cannot drift apart.
import { PICTURES } from '../sketch/samples.js';
import type { Design, Options } from '../state/state.js';
import { FILLS } from './fills.js';
import { SHADOWS } from './shadows.js';

export interface Markup {
  options: Options;
  style: Record<string, string>;
  /** The id of the button that a popover points at. */
  anchor?: string;
  /** The buttons that an arrow joins. They and the arrow lie in a `div`, which has the style. */
  ends?: EndMarkup[];
  /** The lines of the SVG that a sketch holds. */
  picture?: string[];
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

/** The height of one line of a card's text, in pixels. */
const LINE = 34;

/** Room between a card's text and its edge, which never makes a card with one line taller. */
function paddingOf({ options, width, height }: Design): string {
  const share = options.points ? 0.24 : 0.12;
  const down = Math.min(share * height, (height - LINE) / 2);
  return `${Math.floor(down)}px ${Math.floor(share * Math.min(width, 360))}px`;
}

export function markupOf(design: Design): Markup {
  const { tag, options, width, height, places } = design;
  const shadow = SHADOWS[design.shadow];
  const surface = { ...FILLS[design.fill], ...(shadow && { 'box-shadow': shadow }) };
  if (tag === 'squircle-popover') {
    const anchor = options.for ?? 'anchor';
    const style = { padding: '16px 22px', font: `20px/1.3 ${SERIF}`, ...surface };
    return { anchor, options: { ...options, for: anchor }, style };
  }
  if (tag === 'brush-sketch') {
    const size = { width: `min(${width}px, 100%)`, height: `${height}px` };
    const style = {
      display: 'grid',
      'grid-template': '100% / 100%',
      ...size,
      'font-family': SERIF,
      ...surface,
    };
    return { picture: PICTURES[design.picture], options, style };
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
    const style = { position: 'relative', ...size, font: `italic 20px/1.2 ${SERIF}`, ...surface };
    return { ends, options: { from: END_IDS[0], to: END_IDS[1], ...options }, style };
  }
  const style = {
    display: 'grid',
    'place-items': 'center',
    'box-sizing': 'border-box',
    width: `min(${width}px, 100%)`,
    'min-height': `${height}px`,
    padding: paddingOf(design),
    font: `italic 28px/1.2 ${SERIF}`,
    'text-align': 'center',
    'overflow-wrap': 'anywhere',
    ...surface,
  };
  return { options, style };
}

export const declarations = (style: Markup['style']): string[] =>
  Object.entries(style).map(([name, value]) => `${name}: ${value};`);
