import { halfCorner, type Rounding } from './corner.js';
import { lookUp, move } from './vector.js';

// For smoothing 0, 0.1 … 1, from a search for the least largest distance to Figma's curve.
// The radius never passes 1 + smoothing, so the fit stays inside the corner's budget.
const RADIUS = [1, 1.005, 1.015, 1.035, 1.065, 1.12, 1.195, 1.31, 1.485, 1.765, 2];
const CURVATURE = [1, 1.01, 1.028, 1.067, 1.118, 1.209, 1.319, 1.47, 1.672, 1.943, 2.123];

/** How many times the smoothed corner's radius the nearest superellipse's is. */
export const fitScale = (smoothing: number): number => lookUp(RADIUS, smoothing * 10);

/** The superellipse nearest to a smoothed corner. */
export function fitSuperellipse({ reach, smoothing, curvature }: Rounding): Required<Rounding> {
  return {
    reach: move([0, 0], reach, fitScale(smoothing)),
    smoothing: 0,
    curvature: curvature ?? lookUp(CURVATURE, smoothing * 10),
  };
}

/** A bound, in pixels, on how far `fitSuperellipse` is from the corner. */
export function fitError({ reach, smoothing }: Rounding): number {
  // The fit is best at the tables' own rows, and sags between them.
  const share = (smoothing * 10) % 1;
  return Math.max(...reach) * Math.min(0.0045 + 0.003 * share * (1 - share), 0.009 * smoothing);
}

/** A bound, in pixels, on how far a plain `border-radius` of the same radius is from the corner. */
export const circleError = ({ reach, smoothing, curvature = 1 }: Rounding): number =>
  Math.max(...reach) * (0.036 * smoothing ** 2 + Math.abs(Math.SQRT2 * halfCorner(curvature) - 1));
