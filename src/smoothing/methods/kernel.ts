import { applyMethod, type Method, type Smoothable, type Smoothed } from '../apply-method.js';
import { checkPositive } from '../check.js';
import { BANDWIDTH_SCALE, fitLine, fitRing, GAUSSIAN_CUT } from '../core/kernel.js';
import { lengthOf, roundTrip, separation, type Path } from '../core/position.js';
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
    return BANDWIDTH_SCALE * (rule ?? smoothness * meanEdge(path, closed));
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

/**
 * What a rule sees: the distinct vertices, one mean edge apart. A densified or repeated point would give away
 * the vertex that is left out. So would true distances along the path, since its own noise is part of them.
 */
function vertexProblem(path: Path, closed: boolean): Problem {
  const vertices = path.filter((point, i) => (!i && !closed) || separation(path.at(i - 1)!, point));
  const edge = meanEdge(vertices, closed);
  const rows = closed ? vertices.concat(vertices, vertices) : vertices;
  return {
    observations: { xs: new Float64Array(rows.length).map((_, i) => i * edge), rows },
    first: closed ? vertices.length : 0,
    count: vertices.length,
  };
}

const meanEdge = (path: Path, closed: boolean): number =>
  closed ? lengthOf(roundTrip(path)) / path.length : lengthOf(path) / (path.length - 1);
