// Everything that an existing element needs for a stroke, and nothing else needs.
import { boxOptions } from '../options/box.js';
import { brushOptions } from '../options/brush.js';
import type { Table } from '../options/table.js';
import type { BoxSetup } from '../box/controller.js';
import { Stroke } from '../stroke/stroke.js';
import type { InPlaceSurface } from '../box/in-place-surface.js';
import { InPlaceStroke } from '../stroke/in-place-stroke.js';
import type { Surface } from '../box/surface.js';

export { keepingAnimations } from '../page/keep-animations.js';

export const table: Table = { ...boxOptions, ...brushOptions };

export const strokeFor = (
  element: Element,
  surface: Surface,
  invalidate: () => void,
): BoxSetup<Table>['decoration'] =>
  ('showStroke' in surface
    ? new InPlaceStroke(element, invalidate, surface as InPlaceSurface)
    : new Stroke(element, invalidate)) as never;
