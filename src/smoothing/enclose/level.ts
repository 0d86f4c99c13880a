/** The most that the contour is below the last point that it holds, in log density. A lone point gets a radius of h. */
const MARGIN = 0.5;

/** Levels closer than this are equal. */
const TIE = 1e-6;

const BANDS_PER_LEVEL = 128;

/** A point's level is between that of a lone point, about 0, and the log of the number of points. */
const bandOf = (level: number): number => ((level + 1) * BANDS_PER_LEVEL) | 0;

/** A level between the points that are held and those that are left out. Equals are held together. */
export function levelHolding(levels: Float64Array, share: number): number {
  // The slack is for a product such as 0.07 × 100, which rounds to just over 7.
  const leftOut = levels.length - Math.max(Math.ceil(share * levels.length - 1e-9), 1);
  if (!leftOut) return leastOf(levels) - MARGIN;

  // Only the band that has the last point held needs sorting.
  const counts = new Uint32Array(bandOf(Math.log(levels.length) + 1));
  for (let i = 0; i < levels.length; i++) counts[bandOf(levels[i])]++;
  let [band, rank] = [0, leftOut];
  while (rank >= counts[band]) rank -= counts[band++];
  const members = sortedBand(levels, band, counts[band]);
  const last = members[rank];
  const next = greatestBelow(members[0] < last - TIE ? members : levels, last - TIE);
  return Math.max((last + next) / 2, last - MARGIN);
}

function sortedBand(levels: Float64Array, band: number, count: number): Float64Array {
  const members = new Float64Array(count);
  for (let i = 0, found = 0; found < count; i++) if (bandOf(levels[i]) === band) members[found++] = levels[i];
  return members.sort();
}

function leastOf(levels: Float64Array): number {
  let least = Infinity;
  for (let i = 0; i < levels.length; i++) if (levels[i] < least) least = levels[i];
  return least;
}

function greatestBelow(levels: Float64Array, bound: number): number {
  let greatest = -Infinity;
  for (let i = 0; i < levels.length; i++) if (levels[i] < bound && levels[i] > greatest) greatest = levels[i];
  return greatest;
}
