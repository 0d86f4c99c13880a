import { round, type Point } from '../geometry/outline.js';
import { contourOf, type Rectangle } from '../geometry/routes/contour.js';
import { arrowLinesOf } from '../geometry/routes/lines.js';
import { usualHeadSize } from '../geometry/routes/heads.js';
import { routeOf } from '../geometry/routes/route.js';
import type { Head, Route } from '../geometry/routes/types.js';
import { inAbsoluteUnits } from './absolute-units.js';
import { lengthOption, routeOptions, toPin } from './route.js';
import type { Option } from './table.js';
import { quote, tidy } from './text.js';

export interface ArrowPathOptions {
  /** @default 'arc' */
  route?: Route;
  /** From -1 to 1. Positive is to the line's left, as it travels. Left out, it is the route's own. */
  bend?: number | string;
  /**
   * `auto`, `center`, or a side. A percentage along the side may follow.
   * @default 'auto'
   */
  fromSide?: string;
  /** @default 'auto' */
  toSide?: string;
  /** @default 'arrow' */
  head?: Head;
  /** @default 'none' */
  tail?: Head;
  /** Pixels, or a length in absolute units. Left out, it suits `thickness`. */
  headSize?: number | string;
  /**
   * The gap between each end of the line and its box.
   * @default 6
   */
  distance?: number | string;
  /**
   * The width that the path will be stroked with. A `triangle` or a `dot` is solid at this width.
   * @default 2
   */
  thickness?: number | string;
}

const ENGLISH = { writingMode: 'horizontal-tb', direction: 'ltr' };
/** Far beyond any page, and small enough for a thousandth of a pixel to count. */
const FARTHEST = 1e9;

function refuse(name: string, value: unknown, wanted: string): never {
  throw new RangeError(`arrowPath: ${name} cannot be ${quote(String(value))}. Use ${wanted}.`);
}

function readBox(name: string, box: Rectangle): Point[] {
  if (Object(box) !== box) refuse(name, box, 'an object with x, y, width and height');
  for (const field of ['x', 'y', 'width', 'height'] as const) {
    const value = box[field];
    const least = field === 'x' || field === 'y' ? -FARTHEST : 0;
    if (typeof value === 'number' && value >= least && value <= FARTHEST) continue;
    refuse(`${name}.${field}`, value, least ? 'a number' : 'a number from 0');
  }
  return contourOf(box);
}

/**
 * An arrow from one box to another, as SVG path data that is meant to be stroked: the shaft, then the heads.
 * @throws RangeError for a bad box or option.
 */
export function arrowPath(from: Rectangle, to: Rectangle, options: ArrowPathOptions = {}): string {
  function read<Value>(name: keyof ArrowPathOptions, row: Option<Value>): Value | undefined {
    const given = options?.[name] ?? row.default;
    if (given === undefined) return;
    return row.parse(tidy(String(given)), inAbsoluteUnits) ?? refuse(name, given, row.expects);
  }
  const thickness = read('thickness', lengthOption(2))!;
  const routed = routeOf({
    from: { outline: readBox('from', from), ...toPin(read('fromSide', routeOptions.fromSide)!, ENGLISH) },
    to: { outline: readBox('to', to), ...toPin(read('toSide', routeOptions.toSide)!, ENGLISH) },
    route: read('route', routeOptions.route)!,
    bend: read('bend', routeOptions.bend),
    distance: read('distance', routeOptions.distance)!,
    headSize: read('headSize', routeOptions.headSize) ?? usualHeadSize(thickness),
  });
  const { shaft, heads } = arrowLinesOf(routed, {
    head: read('head', routeOptions.head)!,
    tail: read('tail', routeOptions.tail)!,
    thickness,
  });
  return [...shaft, ...heads]
    .map((line) => `M${line.map((point) => point.map(round).join(' ')).join('L')}`)
    .join('');
}
