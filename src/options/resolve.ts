import { findMeant, findSpelt } from './spelling.js';
import type { Surroundings } from './surroundings.js';
import { kebab, type Option, type Table, type Values } from './table.js';
import { OFF_WORDS, ON_WORDS, quote, tidy } from './text.js';

/** Room for the longest list of points. Longer text is refused unread. */
const LONGEST_TEXT = 30_000;

/** Firefox's parser crashes the tab on brackets that are nested thousands deep. */
const isTooMuch = (text: string): boolean => text.length > LONGEST_TEXT || /(\([^()]*){99}/.test(text);

export function parseOption<Value>(
  row: Option<Value>,
  text: string,
  around: Surroundings,
): Value | null | undefined {
  if (isTooMuch(text)) return;
  text = around.substitute(text);
  if (!text || isTooMuch(text)) return;
  return row.parse(row.verbatim ? text.trim() : tidy(text), around.measure);
}

/** The text of a property's or attribute's value. Blank counts as not given, except that it turns a flag on. */
export function textOf(row: Option, given: unknown): string | undefined {
  if (given === undefined || given === null) return;
  const text = Object(given) === given && !Array.isArray(given) ? '[object]' : String(given).trim();
  return text || (row.default === false ? 'true' : undefined);
}

/** A message for a flag that is on only because its text is no word for off. As in HTML, its own name is a word for on. */
function doubtOfFlag(name: string, text: string): string | undefined {
  if (findSpelt([...ON_WORDS, name], text)) return;
  const meant = findMeant([...OFF_WORDS, ...ON_WORDS], text.replace(/\W/g, ''));
  const advice = meant ? `Did you mean ${quote(meant)}?` : 'Use true or false.';
  return `${kebab(name)} is ${quote(text)}, which counts as on. ${advice}`;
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
    const doubt = values[name] === true ? doubtOfFlag(name, tidy(around.substitute(text!))) : undefined;
    if (doubt) complain(doubt);
    if (row.defaultAmong) values[name] ??= row.defaultAmong(values);
    if (row.default !== undefined) values[name] ??= row.parsed ??= parseOption(row, `${row.default}`, around);
    else if (values[name] === null) delete values[name];
  }
  return values as Values<T>;
}
