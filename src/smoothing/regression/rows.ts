import { checkNumber, copyPoint, isList, isNumbers, readList, readNumbers, reject } from '../check.js';
import type { Path, Position } from '../core/position.js';

/** Numbers, or rows of numbers that are all as long as the first. */
export type Xs = ArrayLike<number> | readonly ArrayLike<number>[];

/** One more of what `Given` holds. */
export type X<Given extends Xs> = Given extends ArrayLike<number> ? number : ArrayLike<number>;

/** A checked copy of `xs`. A number becomes a row of one. */
export function readRows(xs: unknown, name: string): Position[] {
  const list = readList(xs, name);
  const [first] = list;
  if (!isList(first)) return readNumbers(list, name).map((x) => [x]);
  if (!first.length) reject(`${name}[0]`, 'a row of one or more numbers', first);
  return list.map((row, i) =>
    isNumbers(row) && row.length === first.length
      ? copyPoint(row)
      : readRow(row, `${name}[${i}]`, first.length),
  );
}

export function readRow(row: unknown, name: string, width: number): Position {
  if (!isList(row) || row.length !== width) reject(name, `a row of length ${width}, like the first`, row);
  return readNumbers(row, name);
}

export interface Sample {
  rows: Path;
  /** Checks the argument of a fitted function, and gives it as a row. */
  readX(x: unknown): Position;
}

export function readSample(xs: Xs): Sample {
  const rows = readRows(xs, 'xs');
  if (!rows.length) reject('xs', 'one or more numbers or rows', xs);
  if (isList(xs[0])) return { rows, readX: (x) => readRow(x, 'x', rows[0].length) };
  const readX = (x: unknown): Position => {
    checkNumber('x', x);
    return [x as number];
  };
  return { rows, readX };
}

export function readYs(ys: unknown, { rows }: Sample): number[] {
  const values = readNumbers(ys, 'ys');
  return values.length === rows.length ? values : reject('ys', `as long as xs, ${rows.length}`, ys);
}
