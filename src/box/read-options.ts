import type { BoxValues } from '../options/box.js';
import { resolveOptions, textOf } from '../options/resolve.js';
import { surroundingsOf } from '../options/surroundings.js';
import { longName, type Table, type Values } from '../options/table.js';
import { noteVariables } from '../page/style-rules.js';
import { remember } from '../page/cache.js';

export interface Reading<T extends Table> {
  values: Values<T>;
  /** The same for any two readings with the same values. The seed is left out, so that a grid of strokes shares its corners. */
  key: string;
  /** A value rests on a unit or a variable, which may change unannounced. */
  relative: boolean;
  /** A message for each bad value. */
  complaints: string[];
}

const readings = new WeakMap<Table, Map<string, Reading<Table>>>();

/**
 * Resolves an element's options: a custom property beats what `given` has from a property or attribute.
 * With `styled` false, no custom property is set, and none is looked up.
 */
export function readOptions<T extends Table>(
  table: T,
  given: (name: string) => unknown,
  element: Element,
  style: CSSStyleDeclaration,
  styled: boolean,
): Reading<T> {
  const texts: Record<string, string> = {};
  for (const name in table) {
    const row = table[name];
    const custom = styled && row.prefix && style.getPropertyValue(`--${longName(name, row)}`).trim();
    const text =
      custom && custom !== row.unset ? custom.replace(/^(["'])(.*)\1$/, '$2') : textOf(row, given(name));
    if (text !== undefined) texts[name] = text;
  }

  const textKey = JSON.stringify(texts);
  const cache = readings.get(table) ?? readings.set(table, new Map()).get(table)!;
  const known = cache.get(textKey);
  if (known) return known as Reading<T>;

  const noted: string[] = [];
  const around = surroundingsOf(new WeakRef(element), noted);
  const complaints: string[] = [];
  const values = resolveOptions(table, texts, around, (message) => complaints.push(message));
  const corners = values as BoxValues;
  corners.radius ??= corners.points?.radius;
  const key = JSON.stringify({ ...texts, seed: 0 }) + noted.join('|');
  const reading = { values, key, complaints, relative: noted.length > 0 };
  if (reading.relative) noteVariables(textKey);
  if (!reading.relative && !complaints.length) remember(cache, textKey, () => reading);
  return reading;
}
