// Shows a plan as the element's own image. That needs no node, lies between the background and the content, is not cut
// off by paint containment, and breaks across lines and columns as a border does.
import { stretched } from '../../box/bitmap/stretched.js';
import { px } from '../../box/css.js';
import { clearTrack } from '../../box/overflow.js';
import type { TierName } from '../../options/box.js';
import { blankCanvas, CanvasImage, hasLiveCanvas } from '../../page/canvas-image.js';
import { can } from '../../page/capabilities.js';
import { invalidateAll } from '../page-events.js';
import { bitmapOf, type Bitmap } from './bitmap.js';
import { inkReady } from './load-ink.js';
import { cssColor, type Painter, type StrokePlan } from './painter.js';

export type Declarations = Record<string, string>;

/** How an element takes a picture. */
export interface ImageTarget {
  /** Overrides the element's styles with these, in place of the last. */
  force(declarations?: Declarations): void;
  /** The element's own `box-shadow`. */
  shadow: string;
  inline: boolean;
  /** Its content may run right up to its edge, as what scrolls past does. */
  isCovered: boolean;
  /** Its own background, if that must carry the picture: a table with collapsed borders paints no border image. */
  background?: Declarations;
  /** A paint worklet may be used. */
  paintable: boolean;
  /** It asks for a plain line. */
  plain: boolean;
}

/** In pixels. A solid line as wide as a spray of paint would bury the content. */
const THICKEST_RULE = 3;
/** Milliseconds that a live canvas stays unchanged before it is swapped for a file, which tools that export a page can copy. */
const SETTLING = 300;
const BACKGROUND: Declarations = {
  size: '100% 100%',
  position: '0 0',
  repeat: 'no-repeat',
  origin: 'border-box',
};

/** The page's content security policy has refused a `data:` image. */
let refused = false;

const shadowOver = ({ shadow: own }: ImageTarget, shadow: string): Declarations => ({
  'box-shadow': `${shadow},${own}`.replace(/,none$/, ''),
});

function pictured(target: ImageTarget, image: string, margin: number): Declarations {
  const { background } = target;
  if (background) {
    const layer = Object.entries({ ...BACKGROUND, image });
    return Object.fromEntries(
      layer.map(([part, value]) => [`background-${part}`, `${value},${background[part]}`]),
    );
  }
  return {
    ...stretched(image, '0 fill/0', margin),
    // Round a phrase, WebKit repaints only as far as a shadow reaches.
    ...(target.inline && shadowOver(target, `0 0 0 ${px(margin)} #0000`)),
  };
}

/** A plain line, centred on the edge as a stroke is. */
function ruled(target: ImageTarget, { drawings }: StrokePlan): Declarations {
  const { drawing, pigment, behind } = drawings.at(-1)!;
  if (behind || !drawing.progress) return {};
  const color = cssColor(pigment);
  const thickness = Math.min(drawing.style.thickness, THICKEST_RULE);
  const half = px(thickness / 2);
  const sides = drawing.mark === 'underline' ? [false, false, true, false] : drawing.sides;
  const widths = px(...sides.map((drawn) => +drawn * thickness));
  if (sides.includes(false))
    return { 'border-image': `linear-gradient(${color},${color}) 1/${widths}/${half}` };
  // Only a shadow follows the corners and takes no room.
  const ring = `0 0 0 ${half} ${color}`;
  return shadowOver(target, `${ring},inset ${ring}`);
}

/** For content that would cover the inner half of a stroke on the edge. */
const movedOut = (plan: StrokePlan): StrokePlan => ({
  ...plan,
  drawings: plan.drawings.map((colored) => {
    const { drawing } = colored;
    const by = drawing.mark === 'box' && !drawing.fill ? drawing.style.thickness / 2 : 0;
    return { ...colored, drawing: { ...drawing, offset: drawing.offset.map((length) => length + by) } };
  }),
});

function canvasOf({ width, height, layers }: Bitmap, owner: Document): HTMLCanvasElement {
  const context = blankCanvas(width, height, owner.createElement('canvas'));
  layers.forEach((bytes, i) => {
    const own = i ? blankCanvas(width, height) : context;
    own.putImageData(new ImageData(bytes, width), 0, 0);
    if (i) context.drawImage(own.canvas, 0, 0);
  });
  return context.canvas;
}

export class ImagePainter implements Painter {
  bytes = 0;
  target!: ImageTarget;
  readonly #image: CanvasImage;
  readonly #live: boolean;
  #isCovered?: boolean;
  #track?: Declarations;
  #shown = '';
  #timer?: ReturnType<typeof setTimeout>;
  /** Counts pictures, so that one which loads late never replaces a newer. */
  #made = 0;
  #applied = 0;

  constructor(readonly element: Element) {
    const document = element.ownerDocument;
    this.#image = new CanvasImage(document);
    this.#live = hasLiveCanvas(document);
  }

  get tier(): TierName {
    if (this.target.plain) return 'fallback';
    if (!refused || this.#live) return 'clippath';
    return this.target.paintable && can().paintWorklet && inkReady?.(invalidateAll) ? 'houdini' : 'fallback';
  }

  paint(plan: StrokePlan): void {
    const { tier, target } = this;
    // Once our track is on the element, it would pass for the author's.
    if (this.#isCovered !== (this.#isCovered = target.isCovered)) this.#track = clearTrack(this.element);
    if (target.isCovered && !target.background) plan = movedOut(plan);
    const shown = JSON.stringify([tier, target, plan]);
    if (shown === this.#shown) return;
    if (!plan.drawings.length) return this.clear();
    this.#shown = shown;
    clearTimeout(this.#timer);
    const number = ++this.#made;
    const apply = (declarations: Declarations): void => {
      if (number >= this.#applied) target.force({ ...this.#track, ...declarations });
      this.#applied = Math.max(number, this.#applied);
    };
    if (tier === 'fallback') return apply(ruled(target, plan));

    const cropped = !!target.background;
    const bitmap = bitmapOf(plan, cropped);
    const { width, height, margin } = bitmap;
    this.bytes = 4 * width * height;
    if (tier === 'houdini')
      return apply({
        ...pictured(target, 'paint(brush-ink)', margin),
        '--inking': JSON.stringify([plan, cropped]),
      });

    /** The last picture stays until this one is ready, or the element would blink. */
    const showFile = (url: string): void => {
      const onload = (): void => apply(pictured(target, `url("${url}")`, margin));
      const onerror = (): unknown => refused || ((refused = true), invalidateAll());
      const file = Object.assign(new Image(), { onload, onerror, src: url });
      if (file.complete && file.naturalWidth) onload();
    };
    const canvas = canvasOf(bitmap, this.element.ownerDocument);
    if (!this.#live) return showFile(canvas.toDataURL());
    apply(pictured(target, this.#image.show(canvas), margin));
    this.#timer = setTimeout(() => refused || showFile(canvas.toDataURL()), SETTLING);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#image.release();
    if (this.#shown) this.target.force();
    this.#applied = ++this.#made;
    this.#shown = '';
    this.bytes = 0;
  }
}
