import type { BrushData } from '../types.js';

/** The print of a torn sponge: a contour of noise, with pores of every shape and loose crumbs round it. */
const DAB =
  'M-40-17l2-1 2 2 1 7-5-2zM-39 7l3 0 3-9 2-1-2-9 4 0 0-3-3-5 5 2 3-1-4-10 8 3-1 5 3 0 2' +
  '-4 3 0 0 5 4 3 4 0 2-3 5 0 0-4-4 0-1-4-4 3-2-1 1-5 5 1 5-2-5-7 7 2 1 10 5-2 2 4-1 2-6-2 0 2 7 6' +
  '-6 7 0 3 4-3 6-1 0-11 3 3 6-1 0 5 4 0 0-5 3 0 3 4 4-2-2 5-8-2 0 5 5 0-1 12 5 3-1 5 2 3-4 0-1-6-5 2-7-6' +
  '-1 8-4 4 3 1 5-7 5 1 2 3 0 3-6-1-4 3 2 4-4-1-1 2-3 0 0-3-10 0 1-6-4-2-2 0 1 6-2 3-3 0-1-2 2-1-1-5 2-1 0' +
  '-3-2 0-2-6-2 0 1 10-3 2-3-1-1 2-9-1 0 7-4 0 1 4-2 0-1-3-6 2 2-8-7-3zM-31 6l1 4 3-2 3 1 0-8 2-3-3 0 0 3z' +
  'M-28 11l0 4 4 0 0-2zM-23-9l0 2 3 0zM-23 24l4 1 2-4 6-4 4 0 2 2 0 3-5 0 0 4 4 1-1 2-13 0z' +
  'M-22 33l3 1-2 1zM-20-19l0 2 3 0-1-3zM-19-31l3-1 1-4 3 1-4 3 2 5-5-1z' +
  'M-18-10l0 2 5 0-1 3-4 0 1 2 6-1 6-7 0-3-7 5 0-6-3-1zM-17-1l0 3 2 1 5-1-1-4-2 2zM-12 8l0 2 3 1 0-3z' +
  'M-9-23l2 0 0 2-2 0zM-6 33l3 2-3 0zM-3 3l0 2 3-1 0-2zM-1-17l0 8 2 0 2-2-1-4 5 0 0-4-4 3-2-2z' +
  'M2 6l0 4 2 0 2-4zM4-1l4 4-1 5 3 0 5-6-3-4-3 0-1 2zM4 32l2 0 0 2-2 0zM12 27l3-1-2 3zM12 37l4-2-2 3z' +
  'M15-5l2 5 4-1 0-3zM15-31l3-2-1 4-2 0zM15-26l3-2-1 4-2 0zM16 4l0 3 2 0 1-3zM17 30l3-1 3 2-1 3-5-2z' +
  'M22-13l0 4 4 1 1-3zM23-28l5-2 2 2-1 5-6-2zM25-2l0 3 3 0 4-8-3 0zM24 26l7-6 0 6 4 1-3 2-5-2-3 3z' +
  'M35-10l2-1 1 3zM35 18l4 3-4 0z';
const PRESS = { path: DAB, rough: 0.45, spin: 180, grow: 1 };

/** Overlapping porous dabs, with holes of many sizes. */
export const sponge: BrushData = {
  thickness: 16,
  wobble: 1.6,
  swell: 0.3,
  frequency: 0.035,
  stamps: [
    {
      density: 3.5,
      thickness: [0.7, 1.5],
      frequency: 0.06,
      radius: [0.3, 0.7],
      rough: 0.6,
      tooth: 0.8,
      grid: 2.2,
      pressure: 0.8,
      opacity: 0.5,
    },
    { ...PRESS, step: 19, thickness: [0.3, 0.9], radius: [8, 14], opacity: 0.24 },
    { ...PRESS, step: 15, thickness: [0.1, 0.6], radius: [10, 15], opacity: 0.62 },
    { ...PRESS, step: 29, density: 0.7, thickness: [0.1, 0.6], radius: [7, 13], pressure: 0.5, opacity: 0.7 },
  ],
};
