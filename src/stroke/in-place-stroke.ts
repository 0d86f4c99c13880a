import type { InPlaceSurface } from '../box/in-place-surface.js';
import { brushes } from '../brush/registry.js';
import type { TierName } from '../options/box.js';
import type { BrushValues } from '../options/brush.js';
import { toFour } from '../options/text.js';
import { paintsBareCell } from '../page/traits.js';
import { EXTRAS } from './extras.js';
import { provideExtras } from './provided-extras.js';
import type { Declarations, ImagePainter } from './painters/image.js';
import type { Layout } from './renderer.js';
import { type StrokeInput, Stroke } from './stroke.js';
import { unbrokenFrame } from './unbroken-frame.js';

/** Elements whose content fills their box, in front of any picture. */
const REPLACED = 'img,video,canvas,iframe,embed,object,svg';
const BACKGROUND_PARTS = ['image', 'size', 'position', 'repeat', 'origin'];

/** An important `border`, as utility classes have, resets the image too. */
function refusesBorderImage(element: Element, style: CSSStyleDeclaration): boolean {
  const animation = element.animate({ borderImageSlice: ['1', '1'] }, 1);
  const refused = style.borderImageSlice === '100%' && element.checkVisibility?.();
  animation.cancel();
  return refused;
}

/** A stroke on an element that can hold no nodes of ours. It is shown as the element's own image. */
export class InPlaceStroke extends Stroke {
  #background?: Declarations;

  constructor(
    element: Element,
    invalidate: () => void,
    private readonly surface: InPlaceSurface,
  ) {
    super(element, invalidate);
    provideExtras(EXTRAS);
  }

  override read(values: BrushValues, style: CSSStyleDeclaration): boolean {
    const { display } = style;
    // Rows and their groups have no borders of their own in either model.
    const isCollapsed =
      /table-(row|column|header|footer)/.test(display) ||
      (/table(-cell)?$/.test(display) && style.borderCollapse === 'collapse');
    const isBare = display === 'table-cell' && style.borderWidth === '0px' && !paintsBareCell();
    this.#background =
      isCollapsed || isBare || refusesBorderImage(this.element, style)
        ? Object.fromEntries(
            BACKGROUND_PARTS.map((part) => [part, style.getPropertyValue(`background-${part}`)]),
          )
        : undefined;
    return super.read(values, style);
  }

  override draw(input: StrokeInput): TierName {
    this.input = input;
    this.followLines();
    this.renderer.update(input.values);
    return this.#painter().tier;
  }

  protected override layOut(): Layout {
    const { values, boxStyle } = this.input;
    const { inline } = boxStyle;
    this.lines?.measuring();
    const frame = unbrokenFrame(this.input, [...this.element.getClientRects()]);
    const half = (values.thickness ?? Math.min(brushes.get(values.brush!)!.thickness, frame.height / 6)) / 2;
    // A background ends at the edge, so there the stroke moves in. An image would cover its inner half, so there it moves out.
    let shift = this.#background ? -1.3 * half - 2 : this.element.matches(REPLACED) ? half : 0;
    if (this.#background && values.mark === 'circle') {
      // It has no room to clear the corners, and swings wider than a frame.
      frame.radii = toFour([[frame.width / 2, frame.height / 2]]);
      shift = 1.6 * shift - 2;
    }
    return {
      values: { ...values, offset: values.offset!.map((length) => length + shift) },
      elementStyle: this.elementStyle,
      frames: frame.width || frame.height ? [frame] : [],
      inline,
      painter: this.#painter(),
    };
  }

  #painter(): ImagePainter {
    return this.imagePainter({
      force: (declarations) => this.surface.showStroke(declarations),
      background: this.#background,
    });
  }
}
