// CSS declarations as Tailwind 4 classes: Tailwind's own, those of `squircle-brush/tailwind.css`, or else an arbitrary property.
import { FILLS, MARKS } from '../../src/brush/kinds.js';
import { BUILT_IN } from '../studio/definition.js';
import type { Markup } from '../workbench/markup.js';

/** Gives nothing for a value that it has no class for. */
type Utility = (value: string) => string | undefined;

const bracket = (text: string): string => `[${text.replace(/, /g, ',').replace(/ /g, '_')}]`;

const arbitrary =
  (prefix: string): Utility =>
  (value) =>
    `${prefix}-${bracket(value)}`;

const named =
  (prefix: string, pattern = /^[a-z-]+$/): Utility =>
  (value) =>
    pattern.test(value) ? `${prefix}-${value}` : undefined;

/** A link may spell a keyword in a way that the library takes, and that has no class. */
const oneOf = (prefix: string, words: readonly string[]): Utility =>
  named(prefix, new RegExp(`^(${words.join('|')})$`));

const among =
  (classes: Record<string, string>): Utility =>
  (value) =>
    classes[value];

const WHOLE = /^[1-9]\d{0,5}$/;

function smoothing(value: string): string | undefined {
  const percent = String(+(100 * +value).toFixed(6));
  return WHOLE.test(percent) ? `corner-smooth-${percent}` : undefined;
}

const UTILITIES: Record<string, Utility | undefined> = {
  display: among({ grid: 'grid' }),
  position: (value) => value,
  'place-items': named('place-items'),
  'box-sizing': among({ 'border-box': 'box-border' }),
  'text-align': named('text'),
  'white-space': named('whitespace'),
  'overflow-wrap': named('wrap'),
  translate: among({ '-50% -50%': '-translate-1/2' }),
  left: arbitrary('left'),
  top: arbitrary('top'),
  width: arbitrary('w'),
  height: arbitrary('h'),
  'min-height': arbitrary('min-h'),
  padding: arbitrary('p'),
  background: arbitrary('bg'),
  color: arbitrary('text'),
  'box-shadow': (value) => (value === 'none' ? 'shadow-none' : arbitrary('shadow')(value)),
  'border-radius': arbitrary('rounded'),
  'corner-shape': (value) => named('corner')(value) ?? arbitrary('corner')(value),
  '--squircle-smoothing': smoothing,
  '--brush': (value) => oneOf('brush', BUILT_IN)(value) ?? arbitrary('brush')(value),
  '--brush-fill': oneOf('brush-fill', FILLS),
  '--brush-mark': oneOf('brush-mark', MARKS),
  '--brush-draw': oneOf('brush-draw', ['load', 'visible', 'hover', 'manual']),
  '--brush-thickness': named('brush-thickness', WHOLE),
  '--brush-seed': named('brush-seed', WHOLE),
  '--brush-mask': among({ true: 'brush-mask' }),
};

export const classesOf = (style: Markup['style']): string[] =>
  Object.entries(style).map(([name, value]) => UTILITIES[name]?.(value) ?? bracket(`${name}:${value}`));
