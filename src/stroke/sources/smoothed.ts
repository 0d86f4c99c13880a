import type { Point } from '../../geometry/outline.js';
import type { BrushValues } from '../../options/brush.js';
import { MOST_POINTS } from '../../options/corners.js';
import { chaikinRing } from '../../smoothing/core/chaikin.js';
import { kernelRing } from '../../smoothing/core/kernel.js';
import { splineRing } from '../../smoothing/core/spline.js';

const SMOOTHERS = { chaikin: chaikinRing, kernel: kernelRing, spline: splineRing };

/** Applies `smooth`: the polygon becomes one of many short sides, each bent as far as it has room for. */
export function smoothed<V extends BrushValues>(values: V): V {
  const { smooth, points } = values;
  if (!smooth || !points) return values;
  return {
    ...values,
    points(width: number, height: number) {
      const curve = SMOOTHERS[smooth](points(width, height)) as Point[];
      // The limit on points holds for the curve too.
      return curve.filter((_, i) => i % Math.ceil(curve.length / MOST_POINTS) === 0);
    },
    radius: (width: number, height: number) => Array(4).fill([width + height, width + height]),
    smoothing: 0,
    shape: undefined,
  };
}
