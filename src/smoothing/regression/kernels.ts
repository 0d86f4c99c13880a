import { checkOptions, checkPositive, reject } from '../check.js';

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

export interface DiscreteOptions {
  /**
   * The weight of a value that is 1 away, from 0 to 1.
   * @default 0.5
   */
  lambda?: number;
}

/** The kernels that have been made for whole numbers. */
export const discreteKernels = /* @__PURE__ */ new WeakSet<Kernel>();

/** A factory of kernels for whole numbers, from the weight at a distance other than 0. */
const discrete =
  (weightAt: (distance: number, lambda: number) => number) =>
  (options: DiscreteOptions = {}): Kernel => {
    checkOptions(options);
    const { lambda = 0.5 } = options;
    if (typeof lambda !== 'number' || !(lambda >= 0 && lambda <= 1))
      reject('lambda', 'a number from 0 to 1', lambda);
    const kernel: Kernel = (u) => (u === 0 ? 1 : weightAt(Math.abs(u), lambda));
    discreteKernels.add(kernel);
    return kernel;
  };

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
  /** For categories, which have no order: λ for every other value. */
  liRacine: /* @__PURE__ */ discrete((_, lambda) => lambda),
  /** λ to the power of the distance. */
  liRacineOrdered: /* @__PURE__ */ discrete((distance, lambda) => lambda ** distance),
  /** λ to the power of the squared distance. */
  habbena: /* @__PURE__ */ discrete((distance, lambda) => lambda ** (distance * distance)),
  /** λ to the power of ln(1 + distance). */
  logDistance: /* @__PURE__ */ discrete((distance, lambda) => lambda ** Math.log1p(distance)),
  /** Falls by 1 − λ with each step, to 0. */
  discreteTriangle: /* @__PURE__ */ discrete((distance, lambda) => Math.max(0, 1 - (1 - lambda) * distance)),
};

/** Weight functions of u = distance ÷ h. Those from `rationalQuadratic` on take parameters and return one. */
export const kernels: Readonly<typeof densities & typeof factories> = /* @__PURE__ */ Object.assign(
  {},
  densities,
  factories,
);

export type KernelName = keyof typeof kernels;
