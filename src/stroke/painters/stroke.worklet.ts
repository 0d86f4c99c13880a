import { passesOf, type Drawing } from '../../brush/drawing.js';
import { fillLayers, layersOf } from '../../brush/marks.js';
import type { Layer } from '../../brush/types.js';
import { definePaint } from '../../page/define-paint.js';

/** The marks of the last few strokes: the browser asks for a mask again when only the colour under it has changed. */
const recent = new Map<string, Layer[]>();
const MOST_RECENT = 16;

definePaint('brush-stroke', '--stroke', (context, _, text) => {
  const [x, y, drawing]: [number, number, Drawing] = JSON.parse(text);
  if (!recent.has(text)) recent.set(text, layersOf(passesOf(drawing), drawing.style));
  context.translate(-x, -y);
  fillLayers(context, recent.get(text)!);
  if (recent.size > MOST_RECENT) recent.delete(recent.keys().next().value!);
});
