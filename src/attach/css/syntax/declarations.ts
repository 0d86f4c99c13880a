// The `corner-shape` properties and `border-shape`, read as a browser that has them would read them (CSS Borders 4).
import { lazyBorderShapes } from '../../../box/border-shape/load.js';
import { tidy, words } from '../../../options/text.js';
import { hasBorderShape, hasCornerShape } from '../../../page/capabilities.js';
import { statementsIn, withoutComments } from './statements.js';

export interface Declaration {
  /** One of `MISSING`. */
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

export const BORDER_SHAPE = 'border-shape';

/** The properties that this browser drops. */
export const MISSING: readonly string[] = [
  ...(hasCornerShape ? [] : CORNERS.keys()),
  ...(hasBorderShape ? [] : [BORDER_SHAPE]),
];

/** The value of a declaration that stands for a script's removal of the property. */
export const REMOVED = 'removed';

const MENTION = /corner-[a-z-]*shape|(?<![\w-])(border-shape|all\s*[:/])/i;
const BORDER_MENTION = /(?<![\w-])border-shape/i;
const CSS_WIDE = /^(inherit|initial|unset|revert|revert-layer)$/;
const SUBSTITUTION = /\b(var|env)\(/;
const KEYWORD = /^(round|squircle|square|bevel|scoop|notch)$/;
const SUPERELLIPSE = /^superellipse\( ?(-?infinity|[+-]?(\d*\.)?\d+(e[+-]?\d+)?|[a-z]+\(.*\)) ?\)$/;

/** A quick test that is false for nearly all text in which no shape is set. */
export const maySetShapes = (text: string): boolean => MENTION.test(text);

/** Whether the text may set a `border-shape` that this browser drops. */
export const mayDropBorderShape = (text: string): boolean => !hasBorderShape && BORDER_MENTION.test(text);

/** Whether a tidied value is a list of shapes, and one short enough for the property. */
export function isShapeList(name: string, value: string): boolean {
  const shapes = words(value);
  return (
    shapes.length > 0 &&
    shapes.length <= CORNERS.get(name)!.length &&
    shapes.every((shape) => KEYWORD.test(shape) || SUPERELLIPSE.test(shape))
  );
}

/** Until its parser has loaded, any function passes. A sheet is marked only after that. */
const isBorderShape = (value: string, warns: boolean): boolean =>
  /^none$/i.test(value) || (lazyBorderShapes.value?.isBorderShape(value, warns) ?? value.includes('('));

/** None for another property, or a bad value. `all` is given as what it does to each shorthand. With `warns`, a bad `border-shape` is reported. */
export function toDeclarations(
  property: string,
  text: string,
  important: boolean,
  warns = true,
): Declaration[] {
  const name = property.toLowerCase();
  // A variable's name is case-sensitive, and so is path data.
  const [written, tidied] = [text.trim(), tidy(text)];
  const declare = (value: string, names = [name]): Declaration[] =>
    names.filter((name) => MISSING.includes(name)).map((name) => ({ name, value, important }));
  if (CSS_WIDE.test(tidied)) return declare(tidied, name === 'all' ? ['corner-shape', BORDER_SHAPE] : [name]);
  if (!MISSING.includes(name)) return [];
  if (name !== BORDER_SHAPE && isShapeList(name, tidied)) return declare(tidied);
  if (SUBSTITUTION.test(tidied)) return text.includes('!') ? [] : declare(written);
  return name === BORDER_SHAPE && isBorderShape(written, warns) ? declare(written) : [];
}

/** Parses `name: value`, with or without `!important`. */
export function parseDeclaration(text: string, warns?: boolean): Declaration[] {
  const match = /^([\w-]+)\s*:([^]*?)(!\s*important)?$/i.exec(withoutComments(text).trim());
  return match ? toDeclarations(match[1], match[2], Boolean(match[3]), warns) : [];
}

/** The same declarations, so ordered that each overrides those before it. */
export const byPriority = (declarations: Declaration[]): Declaration[] => [
  ...declarations.filter(({ important }) => !important),
  ...declarations.filter(({ important }) => important),
];

/** The shape declarations of a `style` attribute. Each overrides those before it. */
export function parseDeclarations(text: string): Declaration[] {
  if (!maySetShapes(text)) return [];
  return byPriority(statementsIn(text).flatMap(({ start, end }) => parseDeclaration(text.slice(start, end))));
}

export const serialize = (declarations: Declaration[]): string =>
  declarations
    .map(({ name, value, important }) => `${name}: ${value}${important ? ' !important' : ''}; `)
    .join('');
