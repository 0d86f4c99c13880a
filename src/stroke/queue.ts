// Strokes are measured together and then painted together, so that a page is laid out once for them all. On a long
// page those far from the viewport take turns in later frames, and give their pixels back when there are too many.
import { page } from '../page/printing.js';
import { each } from '../page/schedule.js';
import { painting } from './page-events.js';

export interface PaintJob {
  readonly element: Element;
  /** The bytes of the pixels that it holds. */
  readonly bytes: number;
  /** Reads layout, and writes nothing. */
  measure(): void;
  paint(): void;
  /** Frees its pixels until the next `paint`. */
  release(): void;
}

/** On a page with no more strokes than this, none waits. */
const FEW = 16;
/** How many milliseconds of a frame go to strokes that are far away. */
const ALLOWANCE = 10;
/** They get none for this many frames after a heavy one, while the browser is still showing that. */
const CALM = 4;
/** Far strokes are painted while all strokes hold less than the first of these, and released past the second. */
const BYTES = { enough: 28e6, most: 34e6 };
/** In viewports. Further than this a stroke may wait, and further than the second it may be released. */
const DISTANCE = { near: 0.05, kept: 1 };

/** Each stroke, and the bytes that it held when it was last painted. */
const jobs = new Map<PaintJob, number>();
let bytes = 0;
const due = new Set<PaintJob>();
const waiting = new Set<PaintJob>();
/** Those that wait until they come near, each with what will tell. */
const parked = new Map<PaintJob, IntersectionObserver>();
let frameAsked = false;
/** Frames since near strokes last took a frame's allowance or more. */
let calm = 0;

/** How many viewports outside the viewport it is. */
function distanceOf({ element }: PaintJob): number {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView ?? window;
  return Math.max(
    -bottom / innerHeight,
    top / innerHeight - 1,
    -right / innerWidth,
    left / innerWidth - 1,
    0,
  );
}

function count(job: PaintJob): void {
  bytes += job.bytes - jobs.get(job)!;
  jobs.set(job, job.bytes);
}

function stopWaiting(job: PaintJob): void {
  waiting.delete(job);
  parked.get(job)?.disconnect();
  parked.delete(job);
}

/** Frees its pixels until it comes near. */
function park(job: PaintJob): void {
  job.release();
  count(job);
  waiting.delete(job);
  if (parked.has(job)) return;
  // The two margins add up. A stroke that woke beyond `kept` would be parked again, and never hear any more.
  const margin = `${100 * DISTANCE.kept * 0.45}%`;
  const observer = new IntersectionObserver((entries) => entries.at(-1)!.isIntersecting && askPaint(job), {
    root: job.element.ownerDocument,
    rootMargin: margin,
    scrollMargin: margin,
  } as IntersectionObserverInit);
  observer.observe(job.element);
  parked.set(job, observer);
}

function paint(job: PaintJob): void {
  stopWaiting(job);
  job.paint();
  count(job);
}

/** Paints what is near, of those due and `others`. The rest get `allowance` milliseconds, nearest first. */
function flush(allowance = 0, others: Iterable<PaintJob> = []): void {
  const until = performance.now() + allowance;
  const batch = new Set([...due, ...others]);
  due.clear();
  const isCrowded = !page.printing && (jobs.size > FEW || bytes > BYTES.enough);
  const distances = new Map([...(isCrowded ? batch : [])].map((job) => [job, distanceOf(job)]));
  const far = [...distances.keys()].filter((job) => distances.get(job)! > DISTANCE.near);
  const near = [...batch].filter((job) => !(distances.get(job)! > DISTANCE.near));
  each(near, (job) => job.measure());
  each(near, paint);
  if (performance.now() > until - allowance + ALLOWANCE) calm = 0;

  each(
    far.sort((a, b) => distances.get(a)! - distances.get(b)!),
    (job) => {
      if (bytes > BYTES.enough && distances.get(job)! > DISTANCE.kept) park(job);
      else if (allowance && performance.now() < until) {
        job.measure();
        paint(job);
      } else waiting.add(job);
    },
  );
  if (batch.size && (waiting.size || bytes > BYTES.most) && !frameAsked) {
    frameAsked = true;
    requestAnimationFrame(catchUp);
  }
}

function catchUp(): void {
  frameAsked = false;
  const held = bytes > BYTES.most && !page.printing ? [...jobs.keys()].filter((job) => job.bytes) : [];
  for (const [job, distance] of held
    .map((job) => [job, distanceOf(job)] as const)
    .sort((a, b) => b[1] - a[1])) {
    if (bytes <= BYTES.enough || distance <= DISTANCE.kept) break;
    park(job);
  }
  flush(++calm > CALM ? ALLOWANCE : 0, waiting);
}

/** Paints the stroke before the browser next does, unless it is far away. */
export function askPaint(job: PaintJob): void {
  painting.now = flush;
  if (!jobs.has(job)) jobs.set(job, 0);
  if (!due.size) queueMicrotask(flush);
  due.add(job);
}

export function forgetJob(job: PaintJob): void {
  stopWaiting(job);
  due.delete(job);
  bytes -= jobs.get(job) ?? 0;
  jobs.delete(job);
}
