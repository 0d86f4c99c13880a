// A phrase has a box for each line, and no observer reports on those.
import { watchSize } from '../page/sizes.js';
import { ancestryOf } from '../page/ancestry.js';

export interface Line {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The side of `ruler` in pixels. */
export const RULER = 100;

/** The element's lines, measured from `ruler`, whose size on screen shows how much a transform has scaled them. */
export function linesOf(element: Element, ruler: Element): Line[] {
  const origin = ruler.getBoundingClientRect();
  const [scaleX, scaleY] = [origin.width / RULER, origin.height / RULER];
  const lines: Line[] = [];
  for (const rect of element.getClientRects()) {
    const [x, y, width, height] = [rect.x - origin.x, rect.y - origin.y, rect.width, rect.height].map(
      (length, i) => Math.round(length / (i % 2 ? scaleY : scaleX)),
    );
    if (!(width && height && isFinite(width * height))) continue;
    // Text that changes direction has several boxes on one line.
    const last = lines.at(-1);
    if (last?.y === y) Object.assign(last, { x: Math.min(last.x, x), width: last.width + width });
    else lines.push({ x, y, width, height });
  }
  return lines;
}

/** Calls `onChange` when the phrase may have wrapped anew. Returns a function that stops. */
export function watchLines(element: Element, onChange: () => void): () => void {
  const { fonts } = element.ownerDocument;
  let stopSize: (() => void) | undefined;
  // To observe an ancestor while sizes are being reported would be a ResizeObserver loop error.
  const frame = requestAnimationFrame(() => {
    const block = ancestryOf(element).find((node) => (node as Element).clientWidth && node !== element);
    stopSize = block && watchSize(block as Element, onChange);
  });
  fonts.addEventListener('loadingdone', onChange);
  return () => {
    cancelAnimationFrame(frame);
    stopSize?.();
    fonts.removeEventListener('loadingdone', onChange);
  };
}
