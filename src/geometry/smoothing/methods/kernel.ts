import { applyMethod, type Method, type Smoothable, type Smoothed } from '../apply-method.js';
import { checkPositive } from '../check.js';
import { BANDWIDTH_SCALE, fitLine, fitRing, GAUSSIAN_CUT, threeLaps } from '../core/kernel.js';
import { distancesAlong, lengthOf, roundTrip, type Path } from '../core/position.js';
import { readBandwidth, type Bandwidth, type Problem } from '../regression/bandwidth.js';
import { fitMany } from '../regression/fit-many.js';
import { kernels, type Kernel, type KernelName } from '../regression/kernels.js';
import { readKernel } from '../regression/read-kernel.js';
import { prepareDensify, type DensifyOptions } from './densify.js';

export interface KernelOptions extends DensifyOptions {
  /**
   * The bandwidth, in mean edge lengths.
   * @default 1
   */
  smoothness?: number;
  /** A distance, of which the kernel's h is 0.3706506, or a rule that chooses h. Replaces `smoothness`. */
  bandwidth?: Bandwidth;
  /**
   * The weight function, or its name.
   * @default 'gaussian'
   */
  kernel?: KernelName | Kernel;
}

/** Densifies, then takes a weighted mean of the points nearby along the path. A line keeps its ends. */
export function kernel<Input extends Smoothable>(input: Input, options: KernelOptions = {}): Smoothed<Input> {
  return applyMethod(input, options, prepare);
}

function prepare(options: KernelOptions): Method {
  const { smoothness = 1, bandwidth, kernel = 'gaussian' } = options;
  checkPositive('smoothness', smoothness);
  const { pieces, sizedBy, count } = prepareDensify(options);
  const shape = readKernel(kernel);
  if (shape.kernel === kernels.gaussian) shape.reach = GAUSSIAN_CUT;
  const rule = bandwidth === undefined ? undefined : readBandwidth(bandwidth);

  const chooseH = (path: Path, closed: boolean): number => {
    if (typeof rule === 'function') return rule(vertexProblem(path, closed), shape);
    const line = closed ? roundTrip(path) : path;
    return BANDWIDTH_SCALE * (rule ?? (smoothness * lengthOf(line)) / (line.length - 1));
  };
  return {
    sizedBy,
    count,
    run(path, closed) {
      const weighting = { ...shape, h: chooseH(path, closed) };
      return (closed ? fitRing : fitLine)(path, pieces, (dense, places) => fitMany(dense, weighting, places));
    },
  };
}

/** A rule sees the vertices alone: a densified point would give away the vertex that it was made from. */
function vertexProblem(path: Path, closed: boolean): Problem {
  return {
    observations: closed ? threeLaps(path) : { xs: distancesAlong(path), rows: path },
    first: closed ? path.length : 0,
    count: path.length,
    loss: (estimates) => strayAcross(path, estimates, closed),
  };
}

/**
 * The squared distance from each vertex to its estimate, across the estimated curve only. Noise stretches
 * the path unevenly, so estimates slide along it; counting that, which changes no shape, would smooth too little.
 */
function strayAcross(path: Path, estimates: Path, closed: boolean): number {
  let total = 0;
  path.forEach((vertex, i) => {
    const before = estimates[i - 1] ?? estimates.at(closed ? -1 : 0);
    const after = estimates[i + 1] ?? estimates.at(closed ? 0 : -1);
    let [squared, along, chord] = [0, 0, 0];
    for (let column = 0; column < vertex.length; column++) {
      const miss = vertex[column] - estimates[i][column];
      const heading = after[column] - before[column];
      squared += miss * miss;
      along += miss * heading;
      chord += heading * heading;
    }
    total += squared - (chord && (along / chord) * along);
  });
  return total;
}
