import { type Design, type Options, PLACES } from '../state/state.js';
import type { Tag } from '../state/tags.js';
import { OUTLINES } from './outlines.js';

export const STAR = '50% 0, 65% 31%, 100% 37%, 75% 63%, 81% 100%, 50% 82%, 19% 100%, 25% 63%, 0 37%, 35% 31%';

const maker =
  (tag: Tag, common: Options = {}) =>
  (text: string, options: Options, rest?: Partial<Design>): Design => ({
    tag,
    text,
    options: { ...common, ...options },
    width: 360,
    height: 220,
    fill: 'none',
    shadow: '',
    places: PLACES,
    picture: 'chart',
    ...rest,
  });

const box = maker('squircle-box');
export const frame = maker('brush-border', { radius: '48' });
const arrow = maker('brush-arrow', { from: 'a', to: 'b' });
const INKED = { borderWidth: '3', borderColor: '#1f1b16' };
const WIDE = { width: 520, height: 300 };
const sketch = maker('brush-sketch');
const popover = maker('squircle-popover', { for: 'anchor', arrow: 'true' });

/** Starting points, by tag. */
export const PRESETS: Record<Tag, Record<string, Design>> = {
  'squircle-box': {
    Card: box('Smooth all round', { radius: '56', smoothing: '0.8' }, { fill: 'ember' }),
    Halo: box(
      'Gradient border',
      {
        radius: '48',
        borderWidth: '6',
        borderGradient: 'conic-gradient(#ffd95e, #e8357f, #4f7cff, #3fe0b0, #ffd95e)',
      },
      { fill: 'night' },
    ),
    Ticket: box(
      'Admit one',
      { radius: '28', shape: 'scoop', borderWidth: '2', borderColor: '#1f1b16', borderDash: '8 6' },
      { fill: 'sun', height: 170 },
    ),
    Star: box('New', { radius: '14', points: STAR }, { fill: 'sea', width: 250, height: 240 }),
    Speech: box('Any outline', { borderShape: OUTLINES.bubble, ...INKED }, { fill: 'sun' }),
    Coupon: box('Admit two', { borderShape: OUTLINES.ticket, ...INKED }, { fill: 'ember', height: 170 }),
    Tab: box('Overview', { borderShape: OUTLINES.tab }, { fill: 'night', width: 280, height: 90 }),
    Blob: box('Go with it', { borderShape: OUTLINES.blob }, { fill: 'sea' }),
    Wave: box('High tide', { borderShape: OUTLINES.wave }, { fill: 'sea' }),
  },
  'brush-border': {
    Watercolour: frame('Still a little wet', {
      brush: 'watercolor',
      color: '#3a8ee6',
      thickness: '20',
      density: '1.4',
    }),
    Sketch: frame('First draft', { brush: 'pencil', radius: '20', passes: '3', wobble: '2' }),
    Note: frame('Back at five', { brush: 'ink', radius: '28', color: '#e2451c', seed: '4' }, { fill: 'sun' }),
    Hatch: frame('Shade it in', { brush: 'crayon', radius: '24', color: '#e8491d', fill: 'hatch' }),
    Ring: frame('This one', { brush: 'sumi', mark: 'circle', draw: 'load' }, { width: 180, height: 90 }),
    Graffiti: frame(
      'Wow',
      { brush: 'spray', radius: '10', points: STAR, color: 'linear-gradient(#ff9f1c, #e8357f)' },
      { width: 260, height: 250 },
    ),
    Speech: maker('brush-border')('In charcoal', { brush: 'charcoal', borderShape: OUTLINES.bubble }),
  },
  'brush-arrow': {
    Marker: arrow('and then', { brush: 'marker', color: '#e8357f' }, WIDE),
    Flourish: arrow('', { brush: 'ink', route: 'loop', draw: 'load' }, WIDE),
    Connector: arrow(
      'yes',
      { brush: 'monoline', wobble: '0', route: 'elbow', head: 'triangle', tail: 'dot' },
      WIDE,
    ),
    Trail: arrow('', { brush: 'crayon', color: '#2b7fd4', route: 'curve', dash: '14 10' }, WIDE),
  },
  'brush-sketch': {
    Chart: sketch('', { brush: 'crayon' }, WIDE),
    Icon: sketch('', { brush: 'watercolor', fill: 'wash' }, { ...WIDE, picture: 'icon' }),
    Diagram: sketch('', { brush: 'pencil', draw: 'load', duration: '2500' }, { ...WIDE, picture: 'diagram' }),
  },
  'squircle-popover': {
    Tooltip: popover(
      'One outline, arrow and all',
      { radius: '18', arrowSize: '10', distance: '16' },
      { fill: 'night' },
    ),
    Bubble: popover(
      'Drawn in one go',
      {
        trigger: 'click',
        radius: '22',
        brush: 'ink',
        color: '#e2451c',
        thickness: '4',
        arrowSize: '16',
        distance: '24',
      },
      { fill: 'sun' },
    ),
  },
};
