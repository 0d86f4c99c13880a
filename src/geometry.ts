export { squirclePath, type SquirclePathOptions } from './options/squircle-path.js';
export { smooth, type SmoothOptions } from './geometry/smoothing/smooth.js';
export { chaikin, type ChaikinOptions } from './geometry/smoothing/methods/chaikin.js';
export { densify, type DensifyOptions } from './geometry/smoothing/methods/densify.js';
export { spline, type SplineOptions } from './geometry/smoothing/methods/spline.js';
export { kernel, type KernelOptions } from './geometry/smoothing/methods/kernel.js';
export { flow, type FlowOptions } from './geometry/smoothing/methods/flow.js';
export { dropCrumbs, fillHoles } from './geometry/smoothing/clean.js';
export { kernels, type Kernel, type KernelName } from './geometry/smoothing/regression/kernels.js';
export {
  kernelRegression,
  type RegressionOptions,
} from './geometry/smoothing/regression/kernel-regression.js';
