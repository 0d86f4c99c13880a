import type { UnitSize } from './length.js';
import { kebab, type Option, type Table, type Values } from './table.js';
import { quote, split, tidy } from './text.js';

/** Room for the longest list of points. Longer text is refused unread. */
const LONGEST_TEXT = 30_000;

/** What the text of an option may depend on. */
export interface Surroundings {
  unitSize: UnitSize;
  /** The value of a custom property, or `''`. */
  variable(name: string): string;
}

/** Replaces each `var()`, last first, so that one in a fallback is done before the one round it. */
function substitute(text: string, { variable }: Surroundings): string {
  for (let left = 50, start; left-- && (start = text.toLowerCase().lastIndexOf('var(')) >= 0;) {
    let end = start + 4;
    for (let depth = 1; depth && end < text.length; end++)
      depth += ')_('.indexOf(text[end].replace(/[^()]/, '_')) - 1;
    const [name, ...fallback] = split(text.slice(start + 4, end - 1), ',');
    text =
      text.slice(0, start) + ((name.startsWith('--') && variable(name)) || fallback.join()) + text.slice(end);
    if (text.length > LONGEST_TEXT) return '';
  }
  return text;
}

export function parseOption<Value>(
  row: Option<Value>,
  text: string,
  around: Surroundings,
): Value | undefined {
  if (text.length > LONGEST_TEXT) return;
  return row.parse(row.verbatim ? text : tidy(substitute(text, around)), around.unitSize);
}

/** The text of a property's or attribute's value. Blank counts as not given, except that it turns a flag on. */
export function textOf(row: Option, given: unknown): string | undefined {
  if (given === undefined || given === null) return;
  const text = Object(given) === given && !Array.isArray(given) ? '[object]' : String(given).trim();
  return text || (row.default === false ? 'true' : undefined);
}

/** Parses `texts` by `table`. A missing or bad one takes its default, and `complain` hears of a bad one. */
export function resolveOptions<T extends Table>(
  table: T,
  texts: Record<string, string | undefined>,
  around: Surroundings,
  complain: (message: string) => void,
): Values<T> {
  const values: Record<string, unknown> = {};
  for (const [name, row] of Object.entries(table)) {
    const text = texts[name];
    if (text !== undefined && (values[name] = parseOption(row, text, around)) === undefined) {
      const hint = /^\d+,\d+\D*$/.test(text) ? ', with a point for decimals' : '';
      complain(`${kebab(name)} cannot be ${quote(text)}. Use ${row.expects}${hint}.`);
    }
    if (row.default !== undefined) values[name] ??= parseOption(row, String(row.default), around);
  }
  return values as Values<T>;
}
