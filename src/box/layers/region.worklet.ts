import { trace } from '../../geometry/outline.js';
import type { Shape } from '../../geometry/shape.js';
import { definePaint } from '../../page/define-paint.js';
import { type Region, regionOutlines } from './region.js';

definePaint('squircle-region', '--region', (context, size, text) => {
  const [shape, region]: [Shape, Region] = JSON.parse(text);
  const room = 2 * (region.margin ?? 0);
  const sized = { ...shape, width: size.width - room, height: size.height - room };
  for (const outline of regionOutlines(sized, region)) trace(outline, context);
  context.fill('evenodd');
});
