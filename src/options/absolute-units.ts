import { absolute, type Measure } from './length.js';

const PER_INCH: Record<string, number> = { in: 1, cm: 2.54, mm: 25.4, q: 101.6, pt: 72, pc: 6 };

/** Measures percentages and all of CSS's absolute units, with no browser. */
export const inAbsoluteUnits: Measure = (text) =>
  absolute(
    text.replace(/([\d.]+)([a-z]+)\b/g, (all, size, unit) =>
      unit in PER_INCH ? `${(size * 96) / PER_INCH[unit]}` : all,
    ),
  );
