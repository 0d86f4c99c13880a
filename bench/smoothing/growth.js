// Times functions of points in Node, so that inputs of different sizes are charged alike.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** Quick cases, which one stray pause moves most, go on to more rounds while there is time. */
const LEAST_ROUNDS = Number(process.env.ROUNDS ?? 3);
const MOST_ROUNDS = Number(process.env.ROUNDS ?? 9);
const CASE_MS = 8000;

/** A sample this long has been through dozens of collections, and need not go on. */
const SAMPLE_MS = 700;

/** The most that ten times the points may cost. */
const MOST_GROWTH = 15;

/**
 * Milliseconds a call. Collecting garbage is up to half of that, so every sample must pay for its own share:
 * it starts on a clean heap, works through `total` points whatever their number a call, and keeps its results.
 * A shorter sample can end before the first collection, and a dropped result is never copied to the old heap.
 */
function time(run, points, total) {
  const results = [];
  collectGarbage();
  const start = performance.now();
  while (results.length * points.length < total && performance.now() - start < SAMPLE_MS)
    results.push(run(points));
  return (performance.now() - start) / results.length;
}

/** The best time of each `[run, points]`. They take turns, so that a busy moment cannot fall on one alone. */
function bestTimes(samples, total) {
  const end = performance.now() + CASE_MS;
  let best = samples.map(() => Infinity);
  for (let round = 0; round < LEAST_ROUNDS || (round < MOST_ROUNDS && performance.now() < end); round++) {
    best = samples.map(([run, points], i) => Math.min(best[i], time(run, points, total)));
  }
  return best;
}

export const rounded = (value) => Number(value.toPrecision(3));

export function reportLimit(claim, isMet) {
  console.log(`${claim}: ${isMet ? 'met' : 'missed'}.`);
  if (!isMet) process.exitCode = 1;
}

/**
 * Times each case, or those named on the command line, on inputs that each have ten times the points of the
 * last. The limit is for the cases whose names start with `limited`.
 */
export function reportGrowth(cases, inputs, { total = inputs.at(-1).length, limited = '' } = {}) {
  const table = {};
  let worst = 0;
  for (const [name, run] of Object.entries(cases)) {
    if (!name.includes(process.argv[2] ?? '')) continue;
    const times = bestTimes(
      inputs.map((points) => [run, points]),
      total,
    );
    const growth = Math.max(...times.slice(1).map((taken, i) => taken / times[i]));
    if (name.startsWith(limited)) worst = Math.max(worst, growth);
    table[name] = {
      ...Object.fromEntries(inputs.map(({ length }, i) => [`ms for ${length}`, rounded(times[i])])),
      'worst growth': rounded(growth),
    };
  }
  console.table(table);
  reportLimit(
    `Ten times the points may cost ${limited && `${limited} `}${MOST_GROWTH} times the time`,
    worst <= MOST_GROWTH,
  );
}
