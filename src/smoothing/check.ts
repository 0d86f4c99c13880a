import type { Path, Position } from './core/position.js';

/** Squared distances overflow from about 1e154. */
export const LARGEST_NUMBER = 1e100;

/** Some seconds' worth of weights or neighbours. */
export const MOST_WORK = 1e9;

const shown: Record<string, (value: unknown) => string> = {
  string: (value) => `'${value}'`,
  function: () => 'a function',
  object: (value) => (isList(value) ? `an array of length ${value.length}` : value ? 'an object' : 'null'),
};

/** Throws a `RangeError` for a number, and a `TypeError` for anything else. */
export function reject(name: string, expected: string, value: unknown): never {
  const message = `${name} must be ${expected}; got ${(shown[typeof value] ?? String)(value)}`;
  throw typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isList(value);

export function checkOptions(options: unknown): void {
  if (!isRecord(options)) reject('options', 'an object', options);
}

export function checkPositive(name: string, value: number): void {
  if (!Number.isFinite(value) || value <= 0) reject(name, 'a finite number above 0', value);
}

export function checkWhole(name: string, value: number, least: number): void {
  if (!Number.isInteger(value) || value < least) reject(name, `a whole number, ${least} or more`, value);
}

export function checkFlag(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'boolean') reject(name, 'true or false', value);
}

/** Five million points in the plane. */
const MOST_NUMBERS = 1e7;

/** `cause` names the options or arguments that set the size. */
export function checkSize(numbers: number, cause: string): void {
  if (numbers > MOST_NUMBERS) {
    throw new RangeError(
      `With ${cause}, the result would hold ${numbers} numbers, and the limit is ${MOST_NUMBERS}`,
    );
  }
}

/** Refuses a job before it starts, rather than hang. */
export function checkWork(steps: number, advice: string): void {
  if (steps > MOST_WORK) {
    throw new RangeError(
      `This would take ${Math.round(steps)} steps, and the limit is ${MOST_WORK}: ${advice}`,
    );
  }
}

/** The entry of `table` that `key` names. */
export function choose<T>(name: string, table: Record<string, T>, key: unknown, otherwise = ''): T {
  if (typeof key === 'string' && Object.hasOwn(table, key)) return table[key];
  return reject(name, `${otherwise}one of ${Object.keys(table).join(', ')}`, key);
}

export const isUsable = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) <= LARGEST_NUMBER;

export function checkNumber(name: string, value: unknown): void {
  if (!isUsable(value)) reject(name, `a finite number within ±${LARGEST_NUMBER}`, value);
}

/** A checked copy of a list of numbers. */
export function readNumbers(list: unknown, name: string): number[] {
  return readList(list, name).map((value, i) => {
    if (!isUsable(value)) checkNumber(`${name}[${i}]`, value);
    return value as number;
  });
}

/** A copy of a list, with `undefined` in any gaps so that they are checked too. */
export const readList = (list: unknown, name: string): unknown[] =>
  isList(list) ? Array.from(list) : reject(name, 'an array', list);

/** Whether `value` is a list of usable numbers, found without spending anything on a name for the error. */
export function isNumbers(value: unknown): value is Position {
  if (!isList(value)) return false;
  for (let i = 0; i < value.length; i++) if (!isUsable(value[i])) return false;
  return true;
}

export function checkPoint(point: unknown, name: string): asserts point is Position {
  if (!isList(point) || point.length < 2) reject(name, 'an array of two or more numbers', point);
  if (!isNumbers(point)) readNumbers(point, name);
}

/** Checks points of any lengths, as GeoJSON allows. Nothing is copied, so a point may be a typed array. */
export function checkPositions(list: unknown, name: string): asserts list is Path {
  if (!isList(list)) reject(name, 'an array', list);
  for (let i = 0; i < list.length; i++) {
    const point = list[i];
    if (!isNumbers(point) || point.length < 2) checkPoint(point, `${name}[${i}]`);
  }
}

/** Checks points that must all be as long as the first. */
export function checkPoints(list: unknown, name: string): asserts list is Path {
  checkPositions(list, name);
  const ragged = list.findIndex((point) => point.length !== list[0].length);
  if (ragged > 0)
    reject(`${name}[${ragged}]`, `${list[0].length} numbers, like the first point`, list[ragged]);
}

/** A plain array, even of a typed one. */
export const copyPoint = (point: ArrayLike<number>): number[] =>
  Array.isArray(point) ? point.slice() : Array.from(point);
