// Everything that an existing element needs for a stroke, and nothing else needs.
import { boxOptions } from '../options/box.js';
import { brushOptions } from '../options/brush.js';
import type { Table } from '../options/table.js';
import type { Wardrobe } from '../runtime/dressing.js';
import { Stroke } from '../runtime/stroke.js';
import type { InPlaceSurface } from './in-place.js';
import { InPlaceStroke } from './in-place-stroke.js';
import type { WornSurface } from './surface.js';

export const table: Table = { ...boxOptions, ...brushOptions };

export const strokeFor = (
  element: Element,
  surface: WornSurface,
  invalidate: () => void,
): Wardrobe<Table>['decoration'] =>
  ('showStroke' in surface
    ? new InPlaceStroke(element, invalidate, surface as InPlaceSurface)
    : new Stroke(element, invalidate)) as never;
