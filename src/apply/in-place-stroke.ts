import { toFour } from '../options/text.js';
import type { TierName } from '../options/box.js';
import type { BrushValues } from '../options/brush.js';
import { shapeOf } from '../runtime/choose.js';
import { invalidateAll } from '../runtime/stroke-page.js';
import { choosePainter } from '../runtime/stroke-picture.js';
import { mustWait } from '../runtime/stroke-turns.js';
import { type Scene, Stroke } from '../runtime/stroke.js';
import { CanvasImage } from '../tiers/in-place/canvas-image.js';
import { inkReady } from '../tiers/in-place/load-ink.js';
import { canPicture } from '../tiers/in-place/picture.js';
import { inked, ruled, tinted } from '../tiers/in-place/stroke.js';
import type { Picture } from '../tiers/stroke/painter.js';
import { supported } from '../tiers/support.js';
import type { InPlaceSurface } from './in-place.js';

/** A stroke on an element that can hold no layers. It is shown as the element's `border-image`. */
export class InPlaceStroke extends Stroke {
  #image?: CanvasImage;
  #color = '';
  #shown = '';

  constructor(
    element: Element,
    invalidate: () => void,
    private readonly surface: InPlaceSurface,
  ) {
    super(element, invalidate);
  }

  override read(values: BrushValues, style: CSSStyleDeclaration): boolean {
    // A colour may depend on the element, as `light-dark()` does, so the browser works it out there.
    const own = /^currentcolor$|gradient\(/.test(values.color!);
    const animation = own
      ? undefined
      : this.element.animate({ outlineColor: [values.color!, values.color!] }, 1);
    this.#color = own ? style.color : style.outlineColor;
    animation?.cancel();
    return super.read(values, style);
  }

  override draw(scene: Scene): TierName {
    const { look, values } = scene;
    if (!look.inline) return super.draw(scene);
    // The lines of a phrase share one border image, as if they lay end to end.
    const lines = [...this.element.getClientRects()];
    const shape = shapeOf(
      look,
      lines.reduce((sum, { width }) => sum + width, 0),
      lines[0]?.height ?? 0,
    );
    if (values.sides) shape.radii = toFour([[0, 0]]); // An underline runs straight.
    return super.draw({ ...scene, shape, look: { ...look, inline: false } });
  }

  override stop(): void {
    super.stop();
    this.#image = void this.#image?.release();
    this.#shown = '';
    this.surface.showStroke();
  }

  protected override show({ values, look }: Scene, picture: Picture): TierName {
    const image = (this.#image ??= new CanvasImage(this.element.ownerDocument));
    const color = look.forcedColors ? 'CanvasText' : this.#color;
    const pictured = (picture.gradient || !image.live) && canPicture(invalidateAll);
    const [best] = choosePainter(values, { ...look, paintable: false }, picture);
    const byWorklet =
      pictured === false &&
      best !== 'fallback' &&
      values.tier !== 'clippath' &&
      look.paintable &&
      supported().houdini &&
      inkReady?.(invalidateAll);
    const tier = pictured || image.live ? best : byWorklet ? 'houdini' : 'fallback';
    if (mustWait(this)) return tier;
    const shown = JSON.stringify([
      tier,
      pictured,
      color,
      look.styles['box-shadow'],
      look.styles.ring,
      picture,
    ]);
    if (shown !== this.#shown) {
      this.surface.showStroke(
        tier === 'fallback'
          ? ruled(picture, look, color)
          : pictured && picture.gradient
            ? tinted(picture, look)
            : inked(picture, look, color, byWorklet ? undefined : image),
      );
    }
    this.#shown = shown;
    return tier;
  }
}
