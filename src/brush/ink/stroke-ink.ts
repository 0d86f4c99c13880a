import type { Frame } from '../drawing.js';
import { courseOf } from '../picture.js';
import type { Piece } from '../raster/pieces.js';
import { affordable } from '../raster/resolution.js';
import type { Steps } from '../steps.js';
import { LayerInk, type TileTest } from './layer-ink.js';
import type { InkPlan, InkRequest, InkUpdate, LayerUpdate, TileChoice } from './plan.js';

/** In device pixels. A square of this side is the largest canvas that every browser allows. */
const LARGEST_IMAGE = 4096;
/** How many device pixels one update makes of the tiles that its request does not name. */
export const MOST_UNNAMED_PIXELS = 4e6;

export function tileTestOf(choice?: TileChoice): TileTest {
  if (!choice) return () => true;
  const [wanted, unwanted] = [new Set(choice.wanted), new Set(choice.unwanted)];
  let left = MOST_UNNAMED_PIXELS;
  return (key, pixels) => {
    if (wanted.has(key) || unwanted.has(key)) return wanted.has(key);
    left -= pixels;
    return left >= 0;
  };
}

/** The area of an image in device pixels, and its margin in CSS pixels. */
function imageAround(
  frame: Frame,
  pieces: Piece[],
  resolution: number,
  given?: number,
): [area: number[], margin: number] {
  const [right, bottom] = [frame.width, frame.height].map((side) =>
    Math.max(Math.round(side * resolution), 1),
  );
  const past = pieces.reduce(
    (most, piece) => Math.max(most, -piece.left, -piece.top, piece.right - right, piece.bottom - bottom),
    0,
  );
  const margin = given ?? 4 * Math.ceil(past / resolution / 4);
  const out = Math.round(margin * resolution);
  return [[-out, -out, right + out, bottom + out], margin];
}

/** The pixels of one stroke. An update that is dropped half way leaves it of no further use. */
export class StrokeInk {
  #layers = new Map<string, LayerInk>();

  /** `toCourse` must know every kind of drawing that its plans hold. */
  constructor(private readonly toCourse = courseOf) {}

  *update({ plan, tiles, sendsWholeTiles }: InkRequest): Steps<InkUpdate> {
    this.#layers = new Map(
      plan.layers.map(({ name }) => [name, this.#layers.get(name) ?? new LayerInk(this.toCourse)]),
    );
    const inks = [...this.#layers.values()];
    const resolutions = yield* this.#trace(plan);
    const pieces: Piece[][] = [];
    for (const [i, ink] of inks.entries()) pieces.push(yield* ink.cut(resolutions[i]));

    const [frame] = plan.layers[0].drawing.frames;
    const [area, margin = 0] = plan.image
      ? imageAround(frame, pieces.flat(), resolutions[0], plan.image.margin)
      : [];
    const options = {
      isWanted: tileTestOf(plan.image ? undefined : tiles),
      sendsWholeTiles,
      imageArea: area,
    };
    const layers: LayerUpdate[] = [];
    for (const [i, ink] of inks.entries()) layers.push(yield* ink.paint(plan.layers[i], options));
    return { layers, margin };
  }

  /** Returns the resolution that each layer can afford. Those of an image must agree. */
  *#trace({ layers, resolution, isFine, image }: InkPlan): Steps<number[]> {
    const resolutions: number[] = [];
    for (const { name, drawing } of layers) {
      const picture = yield* this.#layers.get(name)!.trace(drawing);
      resolutions.push(affordable(picture, picture.wash && isFine && !image ? resolution / 2 : resolution));
    }
    if (!image) return resolutions;
    const [{ width, height }] = layers[0].drawing.frames;
    return resolutions.fill(Math.min(LARGEST_IMAGE / (Math.max(width, height) + 100), ...resolutions));
  }
}
