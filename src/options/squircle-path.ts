import { boxOutline } from '../geometry/box.js';
import { toPathData } from '../geometry/outline.js';
import { parseRadius, parseShape, parseShare } from './corners.js';

export interface SquirclePathOptions {
  width: number;
  height: number;
  /**
   * Pixels, or anything `border-radius` takes in `px` and `%`.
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
  preserveSmoothing?: boolean;
  /** Anything `corner-shape` takes. It replaces `smoothing`. */
  shape?: string;
}

function read<T>(name: string, value: unknown, parse: (text: string) => T | undefined): T {
  const parsed = parse(`${value}`.toLowerCase());
  if (parsed === undefined) throw new RangeError(`squirclePath: ${name} cannot be "${value}"`);
  return parsed;
}

const parseSize = (text: string): number | undefined =>
  text && +text >= 0 && +text < 1e15 ? +text : undefined;

/**
 * The outline of a box at the origin, as SVG path data.
 * @throws RangeError for a bad option.
 */
export function squirclePath(options: SquirclePathOptions): string {
  const { radius = 16, smoothing = 0.6, preserveSmoothing, shape } = options;
  const width = read('width', options.width, parseSize);
  const height = read('height', options.height, parseSize);
  return toPathData(
    boxOutline({
      width,
      height,
      radii: read('radius', radius, (text) => parseRadius(text, () => NaN))(width, height),
      smoothing: read('smoothing', smoothing, parseShare),
      preserveSmoothing,
      curvatures: shape ? read('shape', shape, parseShape) : undefined,
    }),
  );
}
