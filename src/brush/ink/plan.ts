// What goes to the code that makes a stroke's pixels, and what comes back. It is all plain data.
import type { Pigment } from '../color/pigment.js';
import type { Drawing } from '../drawing.js';
import type { Rect } from '../raster/disc.js';
import type { Side, Sketch } from '../sketch/types.js';

/** The marks of one colour. */
export interface InkLayer {
  /** It stays the same from one plan to the next, so that the layer's pixels can be kept. */
  name: string;
  drawing: Drawing;
  pigment: Pigment;
  /** How much is drawn, from 0 to 1. */
  progress: number;
  /**
   * In a mask. All is opaque inside the track of the `middle`. If there is a `sweep`, the rest shows only where that has
   * been, but for the focus `ring`.
   */
  role?: 'middle' | 'sweep' | 'ring';
  /** If set, the layer is one side of this sketch, and the drawing gives only its frame and its take. */
  sketch?: { picture: Sketch; side: Side };
}

export interface InkPlan {
  /** From the bottom up. */
  layers: InkLayer[];
  /** Device pixels to a CSS pixel. */
  resolution: number;
  /** Its pixels are too small to see, as a phone's are. A wash, which is soft and covers an area, then has a quarter as many. */
  isFine?: boolean;
  /**
   * If set, each layer is one tile, and all have the same area: the first frame and `margin` CSS pixels round it.
   * Left out, the margin is as wide as the marks need.
   */
  image?: { margin?: number };
  /** Its tiles are drawn on again, and never shown themselves, as an image's are. */
  isComposed?: boolean;
}

/** Which tiles to make. Any that it does not name are made up to a limit, so that a huge box cannot take all memory. */
export interface TileChoice {
  wanted: string[];
  unwanted: string[];
}

export interface InkRequest {
  plan: InkPlan;
  /** Left out, every tile is made. */
  tiles?: TileChoice;
  /** A tile that changes at all is sent as one patch of its whole area. */
  sendsWholeTiles?: boolean;
}

/** Part of a tile, as the bytes of an `ImageData`. */
export interface Patch {
  area: Rect;
  bytes: Uint8ClampedArray<ArrayBuffer>;
}

/** Areas are in device pixels, from the origin of the frames. */
export interface TileUpdate {
  key: string;
  area: Rect;
  /** `kept`: it has the pixels that it had. `new`: it starts blank. `unmade`: it has none for now. */
  state: 'kept' | 'new' | 'unmade';
  patches: Patch[];
  /** From a worker, in place of patches: all of its pixels. */
  bitmap?: ImageBitmap;
}

export interface LayerUpdate {
  /** It is less than the plan's for a picture that would be too much work. */
  resolution: number;
  opacity: number;
  space: Pigment['space'];
  /** A tile that is not listed has gone. */
  tiles: TileUpdate[];
}

/** What has changed since the last update for the same stroke. */
export interface InkUpdate {
  /** One for each of the plan's. */
  layers: LayerUpdate[];
  /** For an image, in CSS pixels. */
  margin: number;
}
