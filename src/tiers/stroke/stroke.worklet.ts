import { passesOf, type Drawing } from '../../brush/drawing.js';
import { fillLayers, layersOf } from '../../brush/marks.js';
import type { Layer } from '../../brush/types.js';

declare function registerPaint(name: string, painter: unknown): void;

/** The marks of the last few strokes: the browser asks for a mask again when only the colour under it has changed. */
const recent = new Map<string, Layer[]>();
const MOST_RECENT = 16;

registerPaint(
  'brush-stroke',
  class {
    static inputProperties = ['--stroke'];

    paint(context: CanvasRenderingContext2D, _: unknown, properties: Map<string, unknown>): void {
      const text = String(properties.get('--stroke'));
      const [x, y, drawing]: [number, number, Drawing] = JSON.parse(text);
      if (!recent.has(text)) recent.set(text, layersOf(passesOf(drawing), drawing.style));
      context.translate(-x, -y);
      fillLayers(context, recent.get(text)!);
      if (recent.size > MOST_RECENT) recent.delete(recent.keys().next().value!);
    }
  },
);
