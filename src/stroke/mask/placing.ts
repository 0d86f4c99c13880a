// Where a mask's images lie. They stretch with the element as the parts of a border image do, until new ones come.
import { px } from '../../box/css.js';
import type { Rect } from '../../brush/raster/disc.js';
import type { Declarations } from '../../host/declarations.js';

export interface Placing {
  size: string;
  position: string;
}

export interface MaskImage extends Placing {
  image: string;
}

/** It hides the whole element. */
export const NOTHING: MaskImage[] = [
  { image: 'linear-gradient(#0000,#0000)', size: '100% 100%', position: '0 0' },
];

/** An image that touches one edge keeps its length. Any other keeps its distance from both. */
function alongAxis(from: number, to: number, side: number): Placing {
  const isAtEnd = to === side;
  if (!from !== isAtEnd) return { size: px(to - from), position: isAtEnd ? '100%' : '0' };
  return { size: `calc(100% - ${px(side - to + from)})`, position: px(from) };
}

/** `area` is in CSS pixels, in a box with these `sides`. */
export function placingOf(area: Rect, sides: number[]): Placing {
  const [x, y] = sides.map((side, axis) => alongAxis(area[axis], area[axis + 2], side));
  return { size: `${x.size} ${y.size}`, position: `${x.position} ${y.position}` };
}

/** Chrome 117 knows only the prefixed names, which a keyframe spells with no dash in front. */
export function declarationsOf(images: MaskImage[]): Declarations {
  const each = (part: keyof MaskImage): string => images.map((image) => image[part]).join();
  const parts = {
    image: each('image'),
    size: each('size'),
    position: each('position'),
    repeat: 'no-repeat',
    origin: 'border-box',
    clip: 'border-box',
  };
  const prefix = CSS.supports('mask-image', 'none') ? '' : 'webkit-';
  return Object.fromEntries(Object.entries(parts).map(([part, value]) => [`${prefix}mask-${part}`, value]));
}
