import { checkOptions, checkPositive } from '../check.js';

/** The weight of a point at u = distance ÷ h. Its scale does not matter. */
export type Kernel = (u: number) => number;

export interface RationalQuadraticOptions {
  /**
   * Low values give heavy tails; high ones tend to the Gaussian.
   * @default 1
   */
  alpha?: number;
}

export interface PeriodicOptions {
  /**
   * From peak to peak, in units of h.
   * @default 1
   */
  period?: number;
  /**
   * Low values give narrow peaks.
   * @default 1
   */
  lengthScale?: number;
}

/** A symmetric kernel that ends at ±1, from its right half. */
const compact =
  (half: Kernel): Kernel =>
  (u) =>
    Math.abs(u) <= 1 ? half(Math.abs(u)) : 0;

const cube = (value: number): number => value * value * value;

/** Each integrates to 1. */
export const densities = {
  gaussian: (u: number): number => Math.exp((-u * u) / 2) / Math.sqrt(2 * Math.PI),
  epanechnikov: /* @__PURE__ */ compact((u) => (3 / 4) * (1 - u * u)),
  biweight: /* @__PURE__ */ compact((u) => (15 / 16) * (1 - u * u) ** 2),
  triweight: /* @__PURE__ */ compact((u) => (35 / 32) * cube(1 - u * u)),
  tricube: /* @__PURE__ */ compact((u) => (70 / 81) * cube(1 - cube(u))),
  triangle: /* @__PURE__ */ compact((u) => 1 - u),
  boxcar: /* @__PURE__ */ compact(() => 1 / 2),
  cosine: /* @__PURE__ */ compact((u) => (Math.PI / 4) * Math.sin((Math.PI / 2) * (1 - u))),
  parzen: /* @__PURE__ */ compact((u) => (u < 1 / 2 ? 4 / 3 - 8 * u * u * (1 - u) : (8 / 3) * cube(1 - u))),
  logistic: (u: number): number => 1 / (2 + 2 * Math.cosh(u)),
};

/** Each makes a kernel that is 1 at u = 0. */
export const factories = {
  rationalQuadratic(options: RationalQuadraticOptions = {}): Kernel {
    checkOptions(options);
    const { alpha = 1 } = options;
    checkPositive('alpha', alpha);
    return (u) => Math.exp(-alpha * Math.log1p((u * u) / (2 * alpha)));
  },
  periodic(options: PeriodicOptions = {}): Kernel {
    checkOptions(options);
    const { period = 1, lengthScale = 1 } = options;
    checkPositive('period', period);
    checkPositive('lengthScale', lengthScale);
    return (u) => Math.exp(-2 * (Math.sin((Math.PI * u) / period) / lengthScale) ** 2);
  },
  /** The periodic kernel, fading as a Gaussian does. */
  locallyPeriodic(options?: PeriodicOptions): Kernel {
    const wave = factories.periodic(options);
    return (u) => wave(u) * Math.exp((-u * u) / 2);
  },
};

/** Weight functions of u = distance ÷ h. The last three take parameters and return one. */
export const kernels: Readonly<typeof densities & typeof factories> = /* @__PURE__ */ Object.assign(
  {},
  densities,
  factories,
);

export type KernelName = keyof typeof kernels;
