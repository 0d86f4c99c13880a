// A whole plan as one picture, for an element that shows it as a CSS image.
import { pictureOf } from '../../brush/picture.js';
import { piecesOf } from '../../brush/raster/pieces.js';
import { planeOf } from '../../brush/raster/plane.js';
import { affordable } from '../../brush/raster/resolution.js';
import { shade } from '../../brush/raster/shade.js';
import { colorAnyWay } from '../color/graded.js';
import type { StrokePlan } from './painter.js';

export interface Bitmap {
  width: number;
  height: number;
  /** How far it reaches past the frame on every side, in CSS pixels. */
  margin: number;
  /** The bytes of an `ImageData` for each drawing, from the bottom up. */
  layers: Uint8ClampedArray<ArrayBuffer>[];
}

/** In device pixels. A square of this side is the largest canvas that every browser allows. */
const LARGEST = 4096;

/** With `cropped`, it ends at the frame's edge. */
export function bitmapOf({ drawings, resolution: wanted }: StrokePlan, cropped?: boolean): Bitmap {
  const [box] = drawings[0].drawing.frames;
  const pictures = drawings.map(({ drawing }) => pictureOf(drawing));
  const resolution = Math.min(
    LARGEST / (Math.max(box.width, box.height) + 100),
    ...pictures.map((picture) => affordable(picture, wanted)),
  );
  const pieces = pictures.map((picture) => piecesOf(picture, resolution));
  const [right, bottom] = [box.width, box.height].map((side) => Math.max(Math.round(side * resolution), 1));
  const past = pieces
    .flat()
    .reduce(
      (most, piece) => Math.max(most, -piece.left, -piece.top, piece.right - right, piece.bottom - bottom),
      0,
    );
  const margin = cropped ? 0 : 4 * Math.ceil(past / resolution / 4);
  const out = Math.round(margin * resolution);
  const [width, height] = [right + 2 * out, bottom + 2 * out];
  const area = [-out, -out, right + out, bottom + out];
  const layers = pictures.map(({ style }, i) => {
    const plane = planeOf(-out, -out, width, height);
    shade(plane, area, area, pieces[i], style, resolution);
    const bytes = new Uint8ClampedArray(4 * width * height);
    colorAnyWay(plane, area, drawings[i].pigment, new Int32Array(bytes.buffer), resolution);
    return bytes;
  });
  return { width, height, margin, layers };
}
