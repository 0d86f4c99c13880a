import { LONGEST_PATH } from './motif.js';
import type { Brush, BrushData, Hand, Ribbon, Stamp } from './types.js';

/** The most that `ends` may be, in pixels. */
const END_REACH = 60;

/** For each field: its default, then its least and greatest value, or for text its length. The limits bound the work for one pixel. */
type Fields<T> = { [Name in keyof T]: readonly [initial: T[Name], least: number, most: number] };

export const HAND: Fields<Hand> = {
  thickness: [2, 0.1, 200],
  passes: [1, 1, 8],
  wobble: [1, 0, 20],
  swell: [0, 0, 1],
  frequency: [0.015, 0, 1],
  rough: [0, 0, 20],
  chisel: [0, 0, 1],
  angle: [65, -90, 90],
  slant: [0, -2, 2],
  cap: [0, 0, 1],
  cross: [0, 0, 50],
  merge: [0, 0, 1],
  taper: [[0, 0], 0, 1000],
  overshoot: [0, 0, 1000],
  stray: [0, 0, 20],
  dry: [0, 0, 1000],
  wet: [0, 0, 1000],
  dash: [[0, 0], 0, 1000],
};

export const RIBBON: Fields<Ribbon> = {
  count: [1, 1, 32],
  width: [1, 0, 4],
  spread: [0, 0, 1],
  drift: [0, 0, 4],
  vary: [0, 0, 20],
  frequency: [0.02, 0, 1],
  rough: [0, 0, 1],
  pressure: [0, 0, 4],
  ends: [0, 0, END_REACH],
  soft: [0, 0, 4],
  tone: [[0, 0], -1, 1],
  opacity: [1, 0, 1],
};

export const STAMP: Fields<Stamp> = {
  step: [1, 0.25, 1000],
  density: [1, 0, 50],
  thickness: [[1, 1], 0, 8],
  frequency: [0, 0, 1],
  radius: [[0.25, 1], 0, 50],
  focus: [0, 0, 4],
  stretch: [1, 0.25, 8],
  rough: [0, 0, 1],
  square: [0, 0, 1],
  angle: [0, -90, 90],
  spin: [0, 0, 180],
  grow: [0, 0, 1],
  tooth: [0, 0, 2],
  grid: [3, 0.5, 50],
  snap: [0, 0, 1],
  pressure: [0, 0, 4],
  ends: [0, 0, END_REACH],
  tone: [[0, 0], -1, 1],
  opacity: [1, 0, 1],
  path: ['', 0, LONGEST_PATH],
};

const fill = <T>(fields: Fields<T>, own: Partial<T>, parent?: T): T =>
  Object.fromEntries(
    (Object.keys(fields) as (keyof T)[]).map((name) => [
      name,
      own[name] ?? parent?.[name] ?? fields[name][0],
    ]),
  ) as T;

/** The brush with what it leaves out taken from `parent`, or else from the defaults. */
export const complete = (data: BrushData, parent?: Brush): Brush => ({
  ...fill<Hand>(HAND, data, parent),
  ribbons: (data.ribbons ?? parent?.ribbons ?? []).map((own, i) => fill(RIBBON, own, parent?.ribbons[i])),
  stamps: (data.stamps ?? parent?.stamps ?? []).map((own, i) => fill(STAMP, own, parent?.stamps[i])),
});
