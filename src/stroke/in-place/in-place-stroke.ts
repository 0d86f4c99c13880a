import { toFour } from '../../options/text.js';
import type { TierName } from '../../options/box.js';
import type { BrushValues } from '../../options/brush.js';
import { shapeOf } from '../../box/choose-tier.js';
import { invalidateAll } from '../page-events.js';
import { choosePainter } from '../plan.js';
import { mustWait } from '../far-strokes.js';
import { type StrokeInput, Stroke } from '../stroke.js';
import { CanvasImage } from '../../page/canvas-image.js';
import { inkReady } from './load-ink.js';
import { canShowDataImages } from '../../box/layers/svg-image.js';
import { inked, ruled, tinted } from './declarations.js';
import type { StrokePlan } from '../painters/painter.js';
import { can } from '../../page/capabilities.js';
import type { InPlaceSurface } from '../../box/in-place-surface.js';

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

  override draw(input: StrokeInput): TierName {
    const { boxStyle, values } = input;
    if (!boxStyle.inline) return super.draw(input);
    // The lines of a phrase share one border image, as if they lay end to end.
    const lines = [...this.element.getClientRects()];
    const shape = shapeOf(
      boxStyle,
      lines.reduce((sum, { width }) => sum + width, 0),
      lines[0]?.height ?? 0,
    );
    if (values.sides) shape.radii = toFour([[0, 0]]); // An underline runs straight.
    return super.draw({ ...input, shape, boxStyle: { ...boxStyle, inline: false } });
  }

  override stop(): void {
    super.stop();
    this.#image = void this.#image?.release();
    this.#shown = '';
    this.surface.showStroke();
  }

  protected override show({ values, boxStyle }: StrokeInput, plan: StrokePlan): TierName {
    const image = (this.#image ??= new CanvasImage(this.element.ownerDocument));
    const color = boxStyle.forcedColors ? 'CanvasText' : this.#color;
    const pictured = (plan.gradient || !image.live) && canShowDataImages(invalidateAll);
    const [best] = choosePainter(values, { ...boxStyle, paintable: false }, plan);
    const byWorklet =
      pictured === false &&
      best !== 'fallback' &&
      values.tier !== 'clippath' &&
      boxStyle.paintable &&
      can().paintWorklet &&
      inkReady?.(invalidateAll);
    const tier = pictured || image.live ? best : byWorklet ? 'houdini' : 'fallback';
    if (mustWait(this)) return tier;
    const shown = JSON.stringify([
      tier,
      pictured,
      color,
      boxStyle.computed['box-shadow'],
      boxStyle.optionRules,
      plan,
    ]);
    if (shown !== this.#shown) {
      this.surface.showStroke(
        tier === 'fallback'
          ? ruled(plan, boxStyle, color)
          : pictured && plan.gradient
            ? tinted(plan, boxStyle)
            : inked(plan, boxStyle, color, byWorklet ? undefined : image),
      );
    }
    this.#shown = shown;
    return tier;
  }
}
