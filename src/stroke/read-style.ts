// What a stroke takes from its element's computed style.
import type { Host } from '../host/host.js';
import type { BrushValues } from '../options/brush.js';
import { remember } from '../page/cache.js';
import { textPainterOf } from './mounts/clipped-text.js';

export interface ElementStyle {
  display: string;
  writingMode: string;
  direction: string;
  /** Computed: a colour or a gradient. */
  color: string;
  fillColor?: string;
  /** For text that a background colours, that of the text round it. */
  textColor: string;
  /** A background colours its text. Only ink behind the text asks, so for any other it is false. */
  hasClippedText: boolean;
  /** The colour of its parent's text, or for any mark but a highlight, nothing. */
  parentColor: string;
  backgroundColor: string;
  /** A picture runs up to the edge: a background image, or content that is clipped there. */
  hasPicture: boolean;
  /** It is a phrase with no border. Only a ring asks, so for any other mark it is false. */
  isText: boolean;
  /** Its children keep their depth. That makes it a stacking context already. */
  preserves3d: boolean;
}

/** What has been worked out in this batch of reads. Each makes the browser restyle an element twice. */
const computedColors = new Map<string, string>();

/** Has the browser work a value out on the element, where `light-dark()`, `currentColor` and `em` have their meaning. */
function computeOn(element: Element, style: CSSStyleDeclaration, text: string): string {
  const property = text.includes('gradient(') ? 'listStyleImage' : 'floodColor';
  const animation = element.animate({ [property]: [text, text] }, 1);
  const computed = style[property];
  animation.cancel();
  return (computed === 'none' ? text : computed).replace(/currentcolor/gi, () => style.color);
}

/** A colour or gradient, as computed on an element. */
export function compute(element: Element, style: CSSStyleDeclaration, text: string): string {
  if (text === 'currentcolor') return style.color;
  if (text[0] === '#') return text;
  // An element that is not rendered takes no animation, so its answer serves no other.
  if (text.includes('gradient(') || element.ownerDocument !== document || !element.checkVisibility?.())
    return computeOn(element, style, text);
  if (!computedColors.size) queueMicrotask(() => computedColors.clear());
  return remember(computedColors, text + style.colorScheme + style.color, () =>
    computeOn(element, style, text),
  );
}

const FIELD = 'input,select,textarea';
const PICTURE = 'img,svg,video,canvas,iframe,embed,object';
/** An element that holds more than this many is not searched, and is taken to hold a picture. */
const MOST_SEARCHED = 50;

function isPainted(element: Element): boolean {
  if (element.matches(PICTURE)) return true;
  const { backgroundImage, backgroundColor } = getComputedStyle(element);
  return backgroundImage !== 'none' || backgroundColor !== 'rgba(0, 0, 0, 0)';
}

function hasPicture(
  element: Element,
  { backgroundImage, backgroundRepeat, overflowX }: CSSStyleDeclaration,
): boolean {
  // A field's image that does not repeat is an icon, and its options are not shown in its box.
  if (element.matches(FIELD)) return backgroundImage !== 'none' && !backgroundRepeat.startsWith('no-repeat');
  if (backgroundImage !== 'none') return true;
  if (overflowX === 'visible') return false;
  const inside = element.querySelectorAll('*');
  return inside.length > MOST_SEARCHED || [...inside].some(isPainted);
}

export function readElementStyle({ element, css: style, page }: Host, values: BrushValues): ElementStyle {
  const forcedColors = page!.media.hasForcedColors;
  const { display, writingMode, direction, backgroundColor } = style;
  const color = compute(element, style, forcedColors ? 'canvastext' : values.color!);
  const painter = values.mark === 'highlight' || values.fill !== 'none' ? textPainterOf(element) : undefined;
  const textColor = painter ? getComputedStyle(painter.parentElement ?? painter).color : style.color;
  return {
    display,
    writingMode,
    direction,
    color,
    fillColor: values.fillColor && !forcedColors ? compute(element, style, values.fillColor) : undefined,
    textColor: forcedColors ? color : textColor,
    hasClippedText: painter !== undefined,
    parentColor: values.mark === 'highlight' ? getComputedStyle(element.parentElement ?? element).color : '',
    backgroundColor,
    hasPicture: hasPicture(element, style),
    isText:
      values.mark === 'circle' &&
      display === 'inline' &&
      style.borderStyle === 'none' &&
      !!element.textContent,
    preserves3d: style.transformStyle === 'preserve-3d' && display !== 'inline',
  };
}
