// A long page of strokes must not freeze, so those that are far from the viewport take turns in later frames.
// All are drawn in the end, so a picture of the whole page has them.
import { each } from '../page/schedule.js';
import { page, type Subscriber, subscribers } from './page-events.js';

/** On a page with no more strokes than this, none waits. */
const FEW = 50;
/** How many milliseconds of a frame go to strokes that are far away. */
const ALLOWANCE = 10;

export const waiting = new Set<Subscriber>();
/** Whether each stroke is far, as measured in this frame. */
const far = new Map<Subscriber, boolean>();

/** Whether it is more than a quarter of a viewport outside it. */
function isFar({ element }: Subscriber): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView ?? window;
  return (
    Math.max(-bottom, top - innerHeight) > innerHeight / 4 ||
    Math.max(-right, left - innerWidth) > innerWidth / 4
  );
}

/** Measures all strokes at once, since a measure between two paints would cost a layout each. */
function survey(): void {
  if (!far.size) requestAnimationFrame(catchUp);
  for (const stroke of subscribers) if (!far.has(stroke)) far.set(stroke, isFar(stroke));
}

function catchUp(): void {
  far.clear();
  if (waiting.size) survey();
  const until = performance.now() + ALLOWANCE;
  each(waiting, (stroke) => {
    if (performance.now() < until) far.set(stroke, false);
    if (!far.get(stroke)) stroke.repaint();
  });
}

/** If so, the stroke's `repaint` is called when its turn comes, or as soon as it is near. */
export function mustWait(stroke: Subscriber): boolean {
  if (subscribers.size > FEW && !far.has(stroke)) survey();
  const waits = !page.printing && far.get(stroke) === true;
  if (waits) waiting.add(stroke);
  else waiting.delete(stroke);
  return waits;
}
