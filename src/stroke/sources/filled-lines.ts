/** What may stand in a line and be taller than its text. */
const TALL = 'img,svg,video,canvas,iframe,embed,object,input,button,select,textarea';

function isInFlow(element: Element): boolean {
  const { position, float } = getComputedStyle(element);
  return float === 'none' && !/absolute|fixed/.test(position);
}

const overlap = (a: DOMRect, b: DOMRect): number =>
  Math.max(Math.min(a.right, b.right) - Math.max(a.left, b.left), 0) *
  Math.max(Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top), 0);

function union(a: DOMRect, b: DOMRect): DOMRect {
  const [left, top] = [Math.min(a.left, b.left), Math.min(a.top, b.top)];
  return new DOMRect(left, top, Math.max(a.right, b.right) - left, Math.max(a.bottom, b.bottom) - top);
}

/** The element's boxes on screen. Those of a phrase are only as tall as its font, so each is grown round the pictures in it. */
export function filledLinesOf(element: Element): DOMRect[] {
  const lines = [...element.getClientRects()];
  const filled = [...lines];
  if (!element.firstElementChild || getComputedStyle(element).display !== 'inline') return filled;
  for (const tall of [...element.querySelectorAll(TALL)].filter(isInFlow)) {
    const box = tall.getBoundingClientRect();
    const shared = lines.map((line) => overlap(line, box));
    const most = Math.max(...shared);
    const i = shared.indexOf(most);
    if (most > 0) filled[i] = union(filled[i], box);
  }
  return filled;
}
