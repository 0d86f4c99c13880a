// The link's format, version 1. People keep links, so a key or a meaning is never changed, only added.
//
//   ?v=1&tag=brush-border&brush=ink&radius=24&box.width=320
//
// An option goes by its attribute name. The page's own keys have a dot, which no option has. Other keys are ignored,
// `page.theme` among them: the theme is the reader's.
import { kebab } from '../../src/options/table.js';
import { FORMATS } from '../code/formats.js';
import { PICTURES } from '../sketch/samples.js';
import { readDefinition } from '../studio/definition.js';
import { SMOOTHERS } from '../studio/smoothers.js';
import { FILLS } from '../workbench/fills.js';
import { SHADOWS } from '../workbench/shadows.js';
import {
  CHART_RANGES,
  type Design,
  designOf,
  LONGEST_TEXT,
  type Options,
  PLACES,
  type Places,
  SIZES,
  type State,
} from './state.js';
import { accepts, isFlag, TABLES, type Tag } from './tags.js';

type Settings = Omit<State, 'options'>;

/** `read` gives `undefined` for bad text. `absent` is what a link without the key means. */
type Key<Value> = [name: string, read: (text: string) => Value | undefined, absent: Value];

const keyOf =
  <T extends object>(table: T) =>
  (text: string): keyof T | undefined =>
    Object.hasOwn(table, text) ? (text as keyof T) : undefined;

const between =
  (...[least, most]: readonly number[]) =>
  (text: string): number | undefined =>
    text.trim() && +text >= least && +text <= most ? +text : undefined;

function readPlaces(text: string): Places | undefined {
  const isPair = (value: unknown): value is unknown[] => Array.isArray(value) && value.length === 2;
  const isShare = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value <= 100;
  const places: unknown = JSON.parse(text);
  const isValid = isPair(places) && places.every((place) => isPair(place) && place.every(isShare));
  return isValid ? (places as Places) : undefined;
}

const KEYS: { [Name in keyof Settings]: Key<Settings[Name]> } = {
  tag: ['tag', keyOf(TABLES), 'squircle-box'],
  width: ['box.width', between(...SIZES.width), 360],
  height: ['box.height', between(...SIZES.height), 220],
  fill: ['box.fill', keyOf(FILLS), 'none'],
  shadow: ['box.shadow', keyOf(SHADOWS), ''],
  text: ['box.text', (text) => (text.length <= LONGEST_TEXT ? text : undefined), ''],
  places: ['arrow.places', readPlaces, PLACES],
  picture: ['sketch.picture', keyOf(PICTURES), 'chart'],
  format: ['code.format', keyOf(FORMATS), 'html'],
  smoothing: ['comb.smoothing', between(0, 1), 0.6],
  // It comes before the options, which may name this brush.
  definition: ['studio.brush', readDefinition, { version: 1, extends: 'bristle' }],
  ink: ['studio.color', (text) => /^#[\da-f]{6}$/i.exec(text)?.[0], '#e2451c'],
  smoother: ['studio.smooth', keyOf(SMOOTHERS), 'spline'],
  loopBandwidth: ['loop.bandwidth', between(...CHART_RANGES.loopBandwidth), 20],
  loopShare: ['loop.share', between(...CHART_RANGES.loopShare), 0.95],
  traceScale: ['trace.scale', between(...CHART_RANGES.traceScale), 20],
};

const keys = Object.entries(KEYS) as [keyof Settings, Key<unknown>][];

export const ABSENT = Object.fromEntries(keys.map(([name, [, , absent]]) => [name, absent])) as Settings;

const toText = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value) : String(value);

/** The query string for a state. */
export function writeLink(state: State): string {
  const query = new URLSearchParams({ v: '1', tag: state.tag });
  for (const [name, text] of Object.entries(state.options)) query.set(kebab(name), text);
  for (const [name, [key, , absent]] of keys) {
    if (toText(state[name]) !== toText(absent)) query.set(key, toText(state[name]));
  }
  return `?${query}`;
}

/** The message names a key from our own tables, and never quotes the link. */
function readKey<Value>(query: URLSearchParams, [key, read, absent]: Key<Value>): Value {
  if (!query.has(key)) return absent;
  let cause: unknown;
  try {
    const value = read(query.get(key)!);
    if (value !== undefined) return value;
  } catch (error) {
    cause = error;
  }
  throw new Error(`Its “${key}” is not valid.`, { cause });
}

function readOptions(query: URLSearchParams, tag: Tag): Options {
  const entries = Object.entries(TABLES[tag]).map(([name, row]) => {
    const read = (text: string): string | undefined =>
      (isFlag(row) ? text === 'true' : text.trim() && accepts(row, text)) ? text : undefined;
    return [name, readKey(query, [kebab(name), read, ''])];
  });
  return Object.fromEntries(entries.filter(([, text]) => text));
}

/**
 * The state in a query string, or `undefined` if it holds none.
 * @throws An `Error` that says what is wrong with a damaged link.
 */
export function readLink(search: string): State | undefined {
  const query = new URLSearchParams(search);
  if (!query.has('v') && !query.has('tag')) return;
  if (query.get('v') !== '1') throw new Error('Its version is missing, or newer than this playground.');
  const settings = Object.fromEntries(keys.map(([name, key]) => [name, readKey(query, key)])) as Settings;
  return { ...settings, options: readOptions(query, settings.tag) };
}

/**
 * The design alone. Unlike `readLink`, it leaves the studio's brush as it is.
 * @throws If there is none, or it is damaged.
 */
export function readDesign(search: string): Design {
  const query = new URLSearchParams(search);
  query.delete(KEYS.definition[0]);
  const state = readLink(`?${query}`);
  if (!state) throw new Error('The link holds no design.');
  return designOf(state);
}
