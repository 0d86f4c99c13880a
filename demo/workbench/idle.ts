// Why a control does nothing in the present design.
import { brushes } from '../../src/brush/registry.js';
import type { Brush } from '../../src/brush/types.js';
import type { ArrowValues } from '../../src/options/arrow.js';
import { borderOptions } from '../../src/options/box.js';
import { brushOptions, type BrushValues } from '../../src/options/brush.js';
import type { PopoverValues } from '../../src/options/popover.js';
import { resolveOptions } from '../../src/options/resolve.js';
import { ANYWHERE } from '../../src/options/surroundings.js';
import type { Design } from '../state/state.js';
import { TABLES } from '../state/tags.js';

type Values = PopoverValues & ArrowValues & BrushValues;

/** The options that it covers, when it holds, and what to say. The first that holds counts. */
type Rule = [names: string[], holds: (values: Values, design: Design) => unknown, reason: string];

const OF_STROKE = Object.keys(brushOptions).filter((name) => name !== 'brush');
const OF_BORDER = Object.keys(borderOptions);
const OF_CURVE = ['smoothing', 'preserveSmoothing', 'shape'];

const except = (names: string[], ...others: string[]): string[] =>
  names.filter((name) => !others.includes(name));

const brushOf = ({ brush }: Values): Brush => brushes.get(brush!)!;

const hasGrain = ({ rough, ribbons, stamps }: Brush): boolean =>
  Boolean(rough || ribbons.some(({ rough }) => rough) || stamps.some(({ tooth, snap }) => tooth || snap));

const radiiOf = ({ radius }: Values, { width, height }: Design): number[] =>
  radius?.(width, height).flat() ?? [16];

/** A popover is as large as its text, and a polygon's sides are not the box's. */
const hasRoom = (values: Values, design: Design): boolean =>
  design.tag !== 'squircle-popover' &&
  !values.points &&
  2 * Math.max(...radiiOf(values, design)) * (1 + values.smoothing!) <= Math.min(design.width, design.height);

function showsCorners(values: Values, { tag, fill, shadow, options }: Design): boolean {
  if (tag === 'squircle-popover' || fill !== 'none' || !['', 'none'].includes(shadow)) return true;
  if (tag === 'squircle-box') return OF_BORDER.some((name) => options[name]);
  return values.fill !== 'none' || values.mark === 'box' || values.mark === 'circle';
}

const RULES: Rule[] = [
  [OF_STROKE, ({ brush }) => !brush || brush === 'none', 'Needs a brush.'],
  [
    ['brush', ...except(OF_STROKE, 'mark', 'fill')],
    ({ brush, mark, fill }) => brush && mark === 'none' && fill === 'none',
    'Needs a mark or a fill.',
  ],
  [['grain'], (values) => values.fill !== 'wash' && !hasGrain(brushOf(values)), 'This brush has no grain.'],
  [['taper'], (values) => !brushOf(values).taper.some(Boolean), 'This brush does not taper.'],
  [['color', 'fillColor'], ({ mask }) => mask, 'A mask lays no ink.'],
  [['passes', 'dash'], ({ mark }) => mark === 'none', 'Needs a mark.'],
  [['sides'], ({ mark }) => mark !== 'box' && mark !== 'bracket', 'Only for a box or a bracket.'],
  [['fillColor', 'fillAngle', 'fillGap'], ({ fill }) => fill === 'none', 'Needs a fill.'],
  [['fillAngle', 'fillGap'], ({ fill }) => fill === 'wash', 'A wash has no lines.'],
  [
    ['radius', 'points', 'smooth', ...OF_CURVE],
    ({ borderShape }) => borderShape,
    'Border-shape replaces it.',
  ],
  [['smooth'], ({ points }) => !points, 'Needs points, under Corners.'],
  [
    ['draw', 'drawAfter', 'duration', 'delay'],
    ({ progress }) => progress !== undefined,
    'Progress overrides it.',
  ],
  [['drawAfter'], () => true, 'Needs another stroke, which the preview has not.'],
  [['duration', 'delay'], ({ draw }) => !draw, 'Needs draw.'],
  [
    ['radius', 'points', 'borderShape', ...OF_CURVE],
    (values, design) => !showsCorners(values, design),
    'Nothing shows the corners. Add a background, under Box.',
  ],
  [
    ['points', 'shape', 'borderShape', 'borderDash', 'borderGradient'],
    ({ tier }) => tier === 'fallback',
    'Not on the fallback tier.',
  ],
  [OF_CURVE, (values, design) => !radiiOf(values, design).some(Boolean), 'Needs a radius.'],
  [['smoothing', 'preserveSmoothing'], ({ shape }) => shape, 'Shape replaces it.'],
  [['preserveSmoothing'], hasRoom, 'Only for corners that are short of room.'],
  [
    except(OF_BORDER, 'borderWidth'),
    ({ borderWidth }) => borderWidth?.every((width) => !width),
    'Needs a border-width.',
  ],
  [
    except(OF_BORDER, 'borderStyle'),
    ({ borderStyle }) => borderStyle?.every((style) => style === 'none' || style === 'hidden'),
    'Needs a border-style that shows.',
  ],
  [['borderColor'], ({ borderGradient }) => borderGradient, 'The gradient replaces it.'],
  [['bend'], ({ route }) => route === 'straight', 'A straight route does not bend.'],
  [['headSize'], ({ head, tail }) => head === 'none' && tail === 'none', 'Needs a head or a tail.'],
  [['arrowSize'], ({ arrow }) => !arrow, 'Needs the arrow.'],
];

/** For each option that does nothing in this design, the reason. */
export function idleOptions(design: Design): Record<string, string | undefined> {
  const table = TABLES[design.tag];
  const values: Values = resolveOptions(table, design.options, ANYWHERE, () => {});
  const reasonFor = (name: string): string | undefined =>
    RULES.find(([names, holds]) => names.includes(name) && holds(values, design))?.[2];
  return Object.fromEntries(Object.keys(table).map((name) => [name, reasonFor(name)]));
}
