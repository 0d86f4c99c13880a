import { boxOutline } from '../geometry/box.js';
import { cornersApart } from '../geometry/overlap.js';
import { toPathData } from '../geometry/path-text.js';
import { inAbsoluteUnits } from './absolute-units.js';
import { parseRadius, parseShape, parseShare } from './corners.js';
import type { Measure } from './length.js';
import { parseFlag, tidy } from './text.js';

export interface SquirclePathOptions {
  width: number;
  height: number;
  /**
   * Pixels, or anything `border-radius` takes, in absolute units and `%`.
   * @default 16
   */
  radius?: number | string;
  /**
   * Figma's corner smoothing, 0 to 1 or a percentage.
   * @default 0.6
   */
  smoothing?: number | string;
  /**
   * Short of room, shrink the corner and keep its smoothing.
   * @default false
   */
  preserveSmoothing?: boolean | string;
  /** Anything `corner-shape` takes. It replaces `smoothing`. */
  shape?: string;
}

const parseSize = (text: string): number | undefined =>
  text && +text >= 0 && +text < 1e15 ? +text : undefined;

/**
 * The outline of a box at the origin, as SVG path data.
 * @throws RangeError for a bad option.
 */
export function squirclePath(options: SquirclePathOptions): string {
  function read<T>(
    name: keyof SquirclePathOptions,
    parse: (text: string, measure: Measure) => T | undefined,
    wanted: string,
    initial?: number,
  ): T {
    const { [name]: value = initial } = options;
    const parsed = parse(tidy(`${value}`), inAbsoluteUnits);
    if (parsed === undefined)
      throw new RangeError(`squirclePath: ${name} cannot be "${value}". Use ${wanted}.`);
    return parsed;
  }
  const width = read('width', parseSize, 'a number from 0');
  const height = read('height', parseSize, 'a number from 0');
  const box = {
    width,
    height,
    radii: read('radius', parseRadius, 'a border-radius in px or %', 16)(width, height),
    smoothing: read('smoothing', parseShare, '0 to 1', 0.6),
    preserveSmoothing: parseFlag(tidy(`${options.preserveSmoothing || 0}`)),
    curvatures: options.shape ? read('shape', parseShape, 'a corner-shape') : undefined,
  };
  return toPathData(boxOutline(box, cornersApart(box)));
}
