import type { Pass } from './hand.js';
import { ribbonLayers } from './ribbons.js';
import { stampLayers } from './stamps.js';
import type { Layer, Style } from './types.js';

/** The part of a canvas context that marks need. A worklet's and a Node canvas's have it too. */
export type Surface = Pick<
  CanvasRenderingContext2D,
  'globalAlpha' | 'beginPath' | 'moveTo' | 'lineTo' | 'fill'
>;

/** The pass in pieces that share their end touches. Cuts fall at fixed noise addresses, so they stay put as it grows. */
export function piecesOf(pass: Pass): Pass[] {
  const { touches } = pass;
  const pieces = [];
  // What follows a finished fade changes with every few pixels of growth, so it is kept apart.
  const cellOf = (i: number): number =>
    Math.floor((touches[i].u + 24) / 48) + (touches[i].blend < 1 ? 0 : 0.5);
  for (let from = 0, i = 1; i < touches.length; i++) {
    if (i < touches.length - 1 && cellOf(i) === cellOf(from)) continue;
    pieces.push({ ...pass, touches: touches.slice(from, i + 1) });
    from = i;
  }
  return pieces;
}

/** All of a stroke's marks. They share one colour, so their order does not matter. */
export const layersOf = (passes: readonly Pass[], style: Style): Layer[] =>
  passes
    .flatMap((pass) => [...ribbonLayers(pass, style), ...stampLayers(pass, style)])
    .filter(({ opacity, polygons }) => opacity && polygons.length);

/** Fills the layers with the surface's own fill style. */
export function fillLayers(surface: Surface, layers: readonly Layer[]): void {
  const { globalAlpha } = surface;
  for (const { opacity, polygons } of layers) {
    surface.globalAlpha = globalAlpha * opacity;
    surface.beginPath();
    for (const polygon of polygons) {
      surface.moveTo(polygon[0], polygon[1]);
      for (let i = 2; i < polygon.length; i += 2) surface.lineTo(polygon[i], polygon[i + 1]);
    }
    surface.fill();
  }
  surface.globalAlpha = globalAlpha;
}

/** A layer as SVG path data from the given origin, to a hundredth of a pixel. */
export const toPathData = ({ polygons }: Layer, x = 0, y = 0): string =>
  polygons
    .map(
      (polygon) =>
        `M${polygon.map((value, i) => Math.round((value - (i % 2 ? y : x)) * 100) / 100).join(' ')}Z`,
    )
    .join('');
