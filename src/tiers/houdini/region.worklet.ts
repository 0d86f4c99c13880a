import { trace } from '../../geometry/outline.js';
import type { Shape } from '../../geometry/shape.js';
import { type Region, regionOutlines } from '../layers/region.js';

declare function registerPaint(name: string, painter: unknown): void;

registerPaint(
  'squircle-region',
  class {
    static inputProperties = ['--region'];

    paint(context: CanvasRenderingContext2D, size: DOMRectReadOnly, properties: Map<string, unknown>): void {
      const [shape, region]: [Shape, Region] = JSON.parse(String(properties.get('--region')));
      const room = 2 * (region.margin ?? 0);
      const sized = { ...shape, width: size.width - room, height: size.height - room };
      for (const outline of regionOutlines(sized, region)) trace(outline, context);
      context.fill('evenodd');
    }
  },
);
