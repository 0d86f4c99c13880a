// Each head as strokes of the pen. They are laid out as `[back from the tip, to the left]`.
import type { Point } from '../outline.js';
import { clamp, mix } from '../vector.js';
import type { Head, Line } from './types.js';

export interface HeadShape {
  strokes: Line[];
  /** How far short of the tip the shaft stops. */
  inset: number;
}

/** Radians between the shaft and a barb, and between the shaft and a triangle's side. */
const SPREAD = { arrow: 0.52, triangle: 0.4 };
/** The turns that fill a head lie this share of the stroke's thickness apart. */
const PITCH = 0.55;
const MOST_TURNS = 40;
const STEPS_A_TURN = 20;

/** Whether a head is shaded in, and not only a line. */
export const isFilled = (head: Head): boolean => head === 'triangle' || head === 'dot';

/** The length of a head, in pixels, where none is given. */
export const usualHeadSize = (thickness: number): number => 9 + 2.5 * thickness;

const turnsToFill = (radius: number, thickness: number): number =>
  clamp(Math.ceil(radius / (PITCH * thickness)), 1, MOST_TURNS);

const barbs = (size: number, spread: number): Point[] =>
  [1, -1].map((side) => [size * Math.cos(spread), side * size * Math.sin(spread)]);

/** `size` is the length of the head, and `thickness` that of the stroke which draws it. */
export const HEAD_SHAPES: Record<Head, (size: number, thickness: number) => HeadShape> = {
  arrow(size, thickness) {
    const [left, right] = barbs(size, SPREAD.arrow);
    // A shaft with a square end would blunt the point.
    return { strokes: [[left, [0, 0], right]], inset: Math.min(thickness / 2, size / 4) };
  },
  triangle(size, thickness) {
    const side = Math.max(size - thickness / 2, size / 2);
    const corners: Point[] = [[0, 0], ...barbs(side, SPREAD.triangle)];
    const [depth] = corners[1];
    const inradius = (depth * Math.sin(SPREAD.triangle)) / (1 + Math.sin(SPREAD.triangle));
    const center: Point = [depth - inradius, 0];
    const base: Point = [depth, 0];
    const turns = turnsToFill(inradius, thickness);
    const rings = Array.from({ length: turns }, (_, turn) =>
      [base, corners[1], corners[0], corners[2], base].map((corner) => mix(corner, center, turn / turns)),
    );
    return { strokes: [[...rings.flat(), center]], inset: depth };
  },
  dot(size, thickness) {
    const radius = Math.max(0.33 * size - thickness / 2, 0.12 * size);
    const turns = turnsToFill(radius, thickness);
    // Once round the rim, then inward, and at last across the middle, where a thin brush would leave a hole.
    const spiral = Array.from({ length: (turns + 1) * STEPS_A_TURN + 1 }, (_, step): Point => {
      const turn = step / STEPS_A_TURN;
      const reach = radius * Math.min(1 - (turn - 1) / turns, 1);
      return [radius + reach * Math.cos(2 * Math.PI * turn), reach * Math.sin(2 * Math.PI * turn)];
    });
    return { strokes: [[...spiral, [0.6 * radius, 0]]], inset: 2 * radius };
  },
  bar: (size) => ({ strokes: [barbs(0.55 * size, Math.PI / 2)], inset: 0 }),
  none: () => ({ strokes: [], inset: 0 }),
};
