// Why a slider of the tuner does nothing to the present brush.
import type { Hand, Ribbon, Stamp } from '../../src/brush/types.js';

/** For each field that does nothing, the reason. */
export type Reasons = Record<string, string | false | undefined>;

const CLOSED_ONLY = 'Shows on a border, and not on the pad.';

export const idleInHand = ({ chisel, cap, overshoot, dash }: Hand): Reasons => ({
  angle: !chisel && 'Needs some chisel.',
  slant: cap === 1 && 'Needs square ends: a cap of 0.',
  overshoot: CLOSED_ONLY,
  stray: overshoot ? CLOSED_ONLY : 'Needs an overshoot.',
  'dash length': !dash[1] && 'Needs a dash gap.',
});

export const idleInRibbon = ({ count, drift, vary }: Ribbon): Reasons => ({
  spread: count < 2 && 'Needs a count of 2 or more.',
  frequency: !drift && !vary && 'Needs some drift or vary.',
});

export const idleInStamp = ({ thickness: [least, most], tooth, snap, path }: Stamp): Reasons => ({
  frequency: least === most && 'Only reshuffles the discs while the thickness does not vary.',
  grow: 'Shows where a stroke is given another thickness.',
  // Shapes that are placed alike, grid included, fall together as one figure.
  grid: !tooth && !snap && !path && 'Needs some tooth or snap.',
});
