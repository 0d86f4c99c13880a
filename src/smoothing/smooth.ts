import type { Smoothable, Smoothed } from './apply-method.js';
import { checkOptions, choose } from './check.js';
import { chaikin, type ChaikinOptions } from './methods/chaikin.js';
import { densify, type DensifyOptions } from './methods/densify.js';
import { flow, type FlowOptions } from './methods/flow.js';
import { kernel, type KernelOptions } from './methods/kernel.js';
import { spline, type SplineOptions } from './methods/spline.js';

/** A `method`, which is `chaikin` unless given, and that method's options. */
export type SmoothOptions =
  | ({ method?: 'chaikin' } & ChaikinOptions)
  | ({ method: 'densify' } & DensifyOptions)
  | ({ method: 'spline' } & SplineOptions)
  | ({ method: 'kernel' } & KernelOptions)
  | ({ method: 'flow' } & FlowOptions);

const methods = { chaikin, densify, spline, kernel, flow };

/**
 * Smooths a line, a ring, or every line and ring in a GeoJSON object, leaving the input as it is.
 * A ring's result repeats its first point if the input did.
 */
export function smooth<Input extends Smoothable>(input: Input, options: SmoothOptions = {}): Smoothed<Input> {
  checkOptions(options);
  return choose<typeof chaikin>('method', methods, options.method ?? 'chaikin')(input, options);
}
