import { applyMethod, type Method, type Smoothable, type Smoothed } from '../apply-method.js';
import { checkPositive, MOST_WORK } from '../check.js';
import { BANDWIDTH_SCALE, GAUSSIAN_CUT } from '../core/kernel.js';
import { distance, lengthOf, type Line } from '../line.js';
import { readBandwidth, rules, searchSteps, type Bandwidth, type Problem } from '../regression/bandwidth.js';
import { fitLine, fitSteps, layOut } from '../regression/fit-line.js';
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
  const { piecesOf, sizedBy } = prepareDensify(options);
  const shape = readKernel(kernel);
  if (shape.kernel === kernels.gaussian) shape.reach = GAUSSIAN_CUT;
  const rule = bandwidth === undefined ? undefined : readBandwidth(bandwidth, rules);
  const isSearched = bandwidth === 'cross-validation';

  const stepsAt = (line: Line, h: number): number => fitSteps(line, piecesOf(line), { ...shape, h });
  const chooseH = (line: Line): number => {
    if (typeof rule !== 'function') return BANDWIDTH_SCALE * (rule ?? smoothness * meanEdge(line));
    let h = rule(vertexProblem(line), shape);
    // Too late to refuse. The costliest h is the last before pooling starts, so a wider one is within the limit.
    while (isSearched && stepsAt(line, h) > MOST_WORK) h *= 1.1;
    return h;
  };
  return {
    sizedBy,
    count: (line) => layOut(line, piecesOf(line)).count,
    copies: 1,
    work: {
      steps: (line) =>
        isSearched
          ? searchSteps(vertexProblem(line), shape) + stepsAt(line, lengthOf(line))
          : stepsAt(line, chooseH(line)),
      advice: `use fewer points, a kernel that ends sooner${isSearched ? ', or a number for bandwidth' : ''}`,
    },
    run: (line) => fitLine(line, piecesOf(line), { ...shape, h: chooseH(line) }),
  };
}

/**
 * What a rule sees: the distinct vertices, one mean edge apart. A densified or repeated point would give away
 * the vertex that is left out. So would true distances along the path, since its own noise is part of them.
 */
function vertexProblem({ points, closed, axes }: Line): Problem {
  const vertices = points.filter((point, i) => (!i && !closed) || distance(points.at(i - 1)!, point, axes));
  const edge = meanEdge({ points: vertices, closed, axes });
  const rows = closed ? vertices.concat(vertices, vertices) : vertices;
  return {
    observations: { xs: new Float64Array(rows.length).map((_, i) => i * edge), rows },
    axes,
    first: closed ? vertices.length : 0,
    count: vertices.length,
  };
}

const meanEdge = (line: Line): number => lengthOf(line) / (line.points.length - Number(!line.closed));
