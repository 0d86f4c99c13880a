import { builtIn } from './brushes/index.js';
import { complete, HAND, RIBBON, STAMP } from './fields.js';
import { toMotif } from './motif.js';
import { knownNames } from './names.js';
import { checkNumber, refuse } from './refuse.js';
import type { BrushDefinition } from './types.js';

export const brushes = new Map(Object.entries(builtIn).map(([name, data]) => [name, complete(data)]));

/** Each is called with a brush's name when that is defined. */
export const onDefine = new Set<(name: string) => void>();

export const BRUSH_NAME = /^[a-z][\w-]{0,63}$/i;
const MOST_PARTS = 8;
/** Discs can be thinned out, but strands cannot. More than this many stroke widths of them could freeze a page. */
const MOST_PAINT = 32;

function checkFields(
  path: string,
  data: unknown,
  fields: Record<string, readonly [unknown, number, number]>,
): void {
  if (Object(data) !== data || Array.isArray(data)) refuse(path, 'an object', data);
  for (const [name, value] of Object.entries(data as object)) {
    if (!Object.hasOwn(fields, name))
      refuse(`a field of ${path}`, `one of ${Object.keys(fields).join(', ')}`, name);
    const [initial, least, most] = fields[name];
    const field = `${path}.${name}`;
    if (typeof initial === 'string') {
      if (value !== '') toMotif(value, field);
      continue;
    }
    const pair = Array.isArray(initial);
    if (pair && !(Array.isArray(value) && value.length === 2)) refuse(field, 'two numbers', value);
    for (const number of pair ? value : [value]) checkNumber(field, number, least, most);
  }
}

/**
 * Adds a brush, or replaces one. Elements that already name it draw again.
 * @throws A `TypeError` that names the first bad field. Nothing is defined then.
 */
export function defineBrush(name: string, definition: BrushDefinition): void {
  if (typeof name !== 'string' || !BRUSH_NAME.test(name))
    refuse('a brush name', 'a word such as "wax"', name);
  const { version, extends: parent, ribbons = [], stamps = [], ...hand } = definition ?? {};
  if (version !== 1) refuse(`${name}.version`, '1', version);
  if (parent !== undefined && !brushes.has(parent)) refuse(`${name}.extends`, 'a defined brush', parent);
  checkFields(name, hand, HAND);
  for (const [field, parts, fields] of [
    ['ribbons', ribbons, RIBBON],
    ['stamps', stamps, STAMP],
  ] as const) {
    const path = `${name}.${field}`;
    if (!Array.isArray(parts) || parts.length > MOST_PARTS)
      refuse(path, `a list of up to ${MOST_PARTS}`, parts);
    for (const [i, part] of parts.entries()) checkFields(`${path}[${i}]`, part, fields);
  }
  const brush = complete(definition, brushes.get(parent!));
  const paint = brush.ribbons.reduce((sum, { count, width }) => sum + count * width, 0);
  if (paint > MOST_PAINT) refuse(`${name}.ribbons`, `at most ${MOST_PAINT} in count times width`, paint);
  // A copy, so that the caller's later changes cannot get past the checks.
  brushes.set(name, JSON.parse(JSON.stringify(brush)));
  knownNames.add(name);
  onDefine.forEach((callback) => callback(name));
}
