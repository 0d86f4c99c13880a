// The `corner-shape` properties, read as a browser that has them would read them (CSS Borders 4).
import { tidy, words } from '../../../options/text.js';
import { statementsIn, withoutComments } from './statements.js';

export interface Declaration {
  /** A key of `CORNERS`. */
  name: string;
  value: string;
  important: boolean;
}

/**
 * The corners that each property sets, in the order of its values. 0 to 3 are physical, clockwise from the top left.
 * 4 to 7 are logical, in the places that they have in English text.
 */
export const CORNERS: ReadonlyMap<string, number[]> = new Map(
  Object.entries({
    '': [0, 1, 2, 3],
    'top-left-': [0],
    'top-right-': [1],
    'bottom-right-': [2],
    'bottom-left-': [3],
    'top-': [0, 1],
    'right-': [1, 2],
    'bottom-': [3, 2],
    'left-': [0, 3],
    'start-start-': [4],
    'start-end-': [5],
    'end-end-': [6],
    'end-start-': [7],
    'block-start-': [4, 5],
    'inline-end-': [5, 6],
    'block-end-': [7, 6],
    'inline-start-': [4, 7],
  }).map(([part, corners]) => [`corner-${part}shape`, corners]),
);

/** The value of a declaration that stands for a script's removal of the property. */
export const REMOVED = 'none';

const MENTION = /corner-[a-z-]*shape|(?<![\w-])all\s*[:/]/i;
const CSS_WIDE = /^(inherit|initial|unset|revert|revert-layer)$/;
const SUBSTITUTION = /\b(var|env)\(/;
const KEYWORD = /^(round|squircle|square|bevel|scoop|notch)$/;
const SUPERELLIPSE = /^superellipse\( ?(-?infinity|[+-]?(\d*\.)?\d+(e[+-]?\d+)?|[a-z]+\(.*\)) ?\)$/;

/** A quick test that is false for nearly all text in which no corner is set. */
export const maySetCorners = (text: string): boolean => MENTION.test(text);

/** Whether a tidied value is a list of shapes, and one short enough for the property. */
export function isShapeList(name: string, value: string): boolean {
  const shapes = words(value);
  return (
    shapes.length > 0 &&
    shapes.length <= CORNERS.get(name)!.length &&
    shapes.every((shape) => KEYWORD.test(shape) || SUPERELLIPSE.test(shape))
  );
}

/** Nothing for another property, or a bad value. `all` is given as what it does to `corner-shape`. */
export function toDeclaration(property: string, value: string, important: boolean): Declaration | undefined {
  const name = property.toLowerCase();
  const tidied = tidy(value);
  if (name === 'all' && CSS_WIDE.test(tidied)) return { name: 'corner-shape', value: tidied, important };
  if (!CORNERS.has(name)) return undefined;
  if (CSS_WIDE.test(tidied) || isShapeList(name, tidied)) return { name, value: tidied, important };
  // A variable's name is case-sensitive.
  if (SUBSTITUTION.test(tidied) && !value.includes('!')) return { name, value: value.trim(), important };
  return undefined;
}

/** Parses `name: value`, with or without `!important`. */
export function parseDeclaration(text: string): Declaration | undefined {
  const match = /^([\w-]+)\s*:([^]*?)(!\s*important)?$/i.exec(withoutComments(text).trim());
  return match ? toDeclaration(match[1], match[2], Boolean(match[3])) : undefined;
}

/** The same declarations, so ordered that each overrides those before it. */
export const byPriority = (declarations: Declaration[]): Declaration[] => [
  ...declarations.filter(({ important }) => !important),
  ...declarations.filter(({ important }) => important),
];

/** The corner declarations of a `style` attribute. Each overrides those before it. */
export function parseDeclarations(text: string): Declaration[] {
  if (!maySetCorners(text)) return [];
  return byPriority(
    statementsIn(text).flatMap(({ start, end }) => parseDeclaration(text.slice(start, end)) ?? []),
  );
}

export const serialize = (declarations: Declaration[]): string =>
  declarations
    .map(({ name, value, important }) => `${name}: ${value}${important ? ' !important' : ''}; `)
    .join('');
