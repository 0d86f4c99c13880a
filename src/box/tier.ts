import type { Shape } from '../geometry/shape.js';
import type { BoxImage } from './bitmap/draw.js';
import type { Bitmaps } from './bitmap/everyday.js';
import type { BoxStyle, Declarations } from './style.js';

/** An empty element that only paints. It covers its parent unless `css` says otherwise. */
export interface Layer {
  css: string;
  /** Its `css` suits one size only. */
  oneSize?: boolean;
  children?: Layer[];
}

/** What a tier wants on screen. It is plain data, shared by every element with the same style and shape. */
export interface Paint {
  /** Properties to force on the element. Each hides the author's own value. */
  force: Declarations;
  /** To be shown as its `border-image`. */
  image?: BoxImage;
  /** All that is forced until the image is ready, if a plain radius is within half a pixel of it. */
  meanwhile?: Declarations;
  /** Layers behind the content, back to front. */
  under?: Layer[];
  /** Layers in front of the content. */
  over?: Layer[];
  /** Declarations for a box round the content, which takes over the element's clipping and scrolling. */
  content?: string;
  /** Rules for the shadow root that these need. */
  rules?: string;
  /** It suits this size only. */
  oneSize?: boolean;
  /** No paint can be chosen until the style has been read in detail. */
  undecided?: boolean;
}

/** What has turned out not to work on an element, and what it has instead. */
export interface Means {
  bitmaps?: Bitmaps;
  /** No bitmap can be had. */
  noBitmap?: boolean;
  /** A worklet can mask layers. */
  masks?: boolean;
  /** Properties that the author's `!important` keeps from being forced. */
  pinned: string[];
  /** May be called when a tier's answer would be different. */
  retry(): void;
}

/** Gives `undefined` to hand down to the next tier. */
export type Tier = (style: BoxStyle, shape: Shape, means: Means) => Paint | undefined;

export const UNDECIDED: Paint = { force: {}, undecided: true };

export const needsRoot = ({ under, over, content }: Paint): boolean => Boolean(under ?? over ?? content);

/** Whether the paint can be put on the element. A shadow root's rules beat `!important`. */
export const isPossible = (paint: Paint | undefined | false, { noBitmap, pinned }: Means): paint is Paint =>
  Boolean(
    paint && !(paint.image && noBitmap) && (needsRoot(paint) || !pinned.some((name) => name in paint.force)),
  );
