import { resolveOptions, type Surroundings, textOf } from '../options/resolve.js';
import { longName, type Table, type Values } from '../options/table.js';
import { cssSupports } from '../page/capabilities.js';
import { remember } from '../page/cache.js';

export interface Reading<T extends Table> {
  values: Values<T>;
  /** The same for any two readings with the same values. */
  key: string;
  /** A value rests on a unit or a variable, which may change unannounced. */
  relative: boolean;
  /** A message for each bad value. */
  complaints: string[];
}

/** Asks the browser how long a unit is on an element, and leaves no trace. */
function measureUnit(element: Element, unit: string): number {
  const style = getComputedStyle(element);
  if (unit === 'em') return parseFloat(style.fontSize);
  if (!cssSupports(`perspective:1${unit}`)) return NaN;
  const animation = element.animate({ perspective: [`100${unit}`, `100${unit}`] }, 1);
  const size = parseFloat(style.perspective) / 100;
  animation.cancel();
  return size;
}

/** Parsed values are cached and hold on to this, so it must not keep the element alive. Answers go in `noted`. */
function surroundings(element: WeakRef<Element>, noted: unknown[]): Surroundings {
  const note = <Value>(value: Value): Value => (noted.push(value), value);
  return {
    unitSize: (unit) => note(measureUnit(element.deref()!, unit)),
    variable: (name) => note(getComputedStyle(element.deref()!).getPropertyValue(name).trim()),
  };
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
    const text = custom ? custom.replace(/^(["'])(.*)\1$/, '$2') : textOf(row, given(name));
    if (text !== undefined) texts[name] = text;
  }

  const textKey = JSON.stringify(texts);
  const cache = readings.get(table) ?? readings.set(table, new Map()).get(table)!;
  const known = cache.get(textKey);
  if (known) return known as Reading<T>;

  const noted: unknown[] = [];
  const around = surroundings(new WeakRef(element), noted);
  const complaints: string[] = [];
  const values = resolveOptions(table, texts, around, (message) => complaints.push(message));
  const reading = { values, key: textKey + noted.join('|'), complaints, relative: noted.length > 0 };
  if (!reading.relative && !complaints.length) remember(cache, textKey, () => reading);
  return reading;
}
