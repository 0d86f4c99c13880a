// A job is refused before its work starts, or done in a heap of 512 MB. The latter runs against `dist/`.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it, vi } from 'vitest';
import { kernelRegression, kernels, smooth } from '../../src/geometry.ts';
import { noisyCircle } from '../support/noise.js';

/** How many points come of smoothing a ring of `count`, or the error's message. */
async function inSmallHeap(count, options) {
  const code = `
    import { smooth } from '${new URL('../../dist/geometry.js', import.meta.url)}';
    const ring = Array.from({ length: ${count} }, (_, i) => [Math.cos(i / 1e5), Math.sin(i / 1e5)]);
    try {
      console.log(smooth(ring, ${JSON.stringify({ closed: true, ...options })}).length);
    } catch (error) {
      console.log(error.message);
    }`;
  const flags = ['--max-old-space-size=512', '--input-type=module', '--eval', code];
  return (await promisify(execFile)(process.execPath, flags)).stdout.trim();
}

it.each([
  [490_000, { method: 'kernel' }, /^4900000$/],
  [490_000, { method: 'kernel', smoothness: 100 }, /^4900000$/],
  [624_000, { method: 'chaikin' }, /^4992000$/],
  [990_000, { method: 'spline' }, /With vertexFactor 5, .* about 535 MB, and the limit is 440/],
  [4_000_000, { method: 'densify', n: 1 }, /With n 1, .* the limit is 440/],
  [3_000_000, { method: 'flow' }, /the limit is 440/],
])('in 512 MB, %i points with %j give %s', async (count, options, outcome) => {
  expect(await inSmallHeap(count, options)).toMatch(outcome);
});

const lines = (...coordinates) => ({ type: 'MultiLineString', coordinates });
const circle = (count) => noisyCircle({ count, noise: 0.01 });

it('counts the width that a path will have once its missing columns are filled', () => {
  const path = circle(10_000).with(5, Array(1000).fill(0));
  expect(() => smooth(lines(path))).toThrow(/would hold 80000000 numbers/);
});

it("counts the points of a line's fit, which short end edges make more than those of the densified line", () => {
  const path = [0, 1e-3, 1, 1.001].map((x) => [x, 0]);
  expect(() => smooth(path, { method: 'kernel', n: 1.5e6 })).toThrow(/With n 1500000/);
});

it('adds up the steps of all paths', () => {
  const many = lines(...Array(50).fill(circle(100)));
  expect(() => smooth(many, { method: 'flow', iterations: 1e5 })).toThrow(/12500000000 steps/);
});

it.each([
  ['a later path', (kernel) => smooth(lines(circle(9), circle(9000)), { method: 'kernel', kernel })],
  [
    'the fit that follows a search',
    (kernel) => smooth(circle(300), { method: 'kernel', kernel, n: 200, bandwidth: 'cross-validation' }),
  ],
  [
    'a search',
    (kernel) => {
      const xs = Array.from({ length: 9000 }, (_, i) => i);
      kernelRegression(xs, xs, { kernel, bandwidth: 'cross-validation' });
    },
  ],
])('weighs nothing if %s would take too long', (_, run) => {
  const kernel = vi.fn(kernels.periodic());
  kernelRegression([0], [0], { kernel });
  const callsToReadIt = kernel.mock.calls.length;
  kernel.mockClear();
  expect(() => run(kernel)).toThrow(/steps, and the limit is 1000000000/);
  expect(kernel).toHaveBeenCalledTimes(callsToReadIt);
});
