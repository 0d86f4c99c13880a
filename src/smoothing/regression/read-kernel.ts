import { choose, reject } from '../check.js';
import type { Weighting } from '../core/weighted-mean.js';
import { factories, kernels, type Kernel, type KernelName } from './kernels.js';

export type KernelShape = Omit<Weighting, 'h'>;

/** As a share of the peak weight. A million such weights together change only the twelfth digit. */
const NEGLIGIBLE = 1e-18;

/** A kernel that still has weight at this u is taken to have no end. */
const FARTHEST_END = 1000;

/** The `kernel` option as a function and its reach. A factory stands for the kernel of its defaults. */
export function readKernel(given: KernelName | Kernel): KernelShape {
  const entry = typeof given === 'function' ? given : choose('kernel', kernels, given, 'a function or ');
  const kernel = Object.values(factories).find((factory) => factory === entry)?.() ?? (entry as Kernel);
  return { kernel, reach: findReach(kernel) };
}

/** Tries the kernel ever farther out, so that a user's own is as quick as a named one with nothing to declare. */
function findReach(kernel: Kernel): number {
  const sizeAt = (u: number): number => {
    const weight = kernel(u);
    return Number.isFinite(weight) ? Math.abs(weight) : reject(`kernel(${u})`, 'a finite number', weight);
  };
  let [peak, reach] = [0, 0];
  for (let u = 0, next; u < 100 * FARTHEST_END; u = next) {
    next = u + Math.max(1 / 64, u / 128);
    const size = Math.max(sizeAt(u), sizeAt(-u));
    peak = Math.max(peak, size);
    if (size > peak * NEGLIGIBLE) reach = next;
    if (reach > FARTHEST_END) return Infinity;
  }
  return peak ? reach : reject('kernel', 'other than 0 somewhere', 0);
}
