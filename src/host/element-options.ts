import type { BoxValues } from '../options/box.js';
import { resolveOptions, textOf } from '../options/resolve.js';
import { surroundingsOf } from '../options/surroundings.js';
import { longName, type Table, type Values } from '../options/table.js';
import { getOrMake, remember } from '../page/cache.js';
import type { Host } from './host.js';
import { OptionTransitions } from './option-transitions.js';

export interface Reading<T extends Table> {
  values: Values<T>;
  /** The same for any two readings with the same values. The seed is left out, so that a grid of strokes shares its corners. */
  key: string;
  /** A value rests on a unit or a variable, which may change unannounced. */
  isRelative: boolean;
  /** A message for each bad value. */
  complaints: string[];
}

const readingsByTable = new WeakMap<Table, Map<string, Reading<Table>>>();

/** The options of one box or stroke on an element. It warns once of each bad value. */
export class ElementOptions<T extends Table> {
  #complaints: string[] = [];
  readonly #transitions: OptionTransitions;

  /** `given` has an option's value from a property, an attribute or a config. `label` starts each warning. */
  constructor(
    private readonly host: Host,
    private readonly table: T,
    private readonly given: (name: string) => unknown,
    private readonly label = `<${host.element.localName}>`,
  ) {
    this.#transitions = new OptionTransitions(host, table);
  }

  /** A custom property beats what is given. Without `hasCustomProperties`, none is looked up. */
  read(hasCustomProperties: boolean): Reading<T> {
    const texts = this.#readTexts(hasCustomProperties);
    const reading = this.#resolve(texts);
    for (const complaint of reading.complaints)
      if (!this.#complaints.includes(complaint))
        console.warn(`${this.label}: ${complaint}`, this.host.element);
    this.#complaints = reading.complaints;
    const { shown, stages } = this.#transitions.step(texts, reading.values);
    if (!stages.length) return reading;
    return { ...reading, values: shown as Values<T>, key: `${reading.key} ${stages}` };
  }

  #readTexts(hasCustomProperties: boolean): Record<string, string> {
    const texts: Record<string, string> = {};
    for (const name in this.table) {
      const row = this.table[name];
      const custom =
        hasCustomProperties &&
        row.prefix &&
        this.host.css.getPropertyValue(`--${longName(name, row)}`).trim();
      const text =
        custom && custom !== row.unset
          ? custom.replace(/^(["'])(.*)\1$/, '$2')
          : textOf(row, this.given(name));
      if (text !== undefined) texts[name] = text;
    }
    return texts;
  }

  #resolve(texts: Record<string, string>): Reading<T> {
    const textKey = JSON.stringify(texts);
    const cache = getOrMake(readingsByTable, this.table, () => new Map());
    const known = cache.get(textKey);
    if (known) return known as Reading<T>;

    const lookedUp: string[] = [];
    const complaints: string[] = [];
    const around = surroundingsOf(new WeakRef(this.host.element), lookedUp);
    const values = resolveOptions(this.table, texts, around, (message) => complaints.push(message));
    const corners = values as BoxValues;
    corners.radius ??= corners.points?.radius;
    const key = JSON.stringify({ ...texts, seed: 0 }) + lookedUp.join('|');
    const reading = { values, key, complaints, isRelative: lookedUp.length > 0 };
    if (reading.isRelative) this.host.page!.styles.sheets.noteVariables(textKey);
    else if (!complaints.length) remember(cache, textKey, () => reading);
    return reading;
  }
}
