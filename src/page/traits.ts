// Capabilities that are asked for seldom. They stand apart so that an everyday box does not load them.
import { cssSupports } from './capabilities.js';

/** A clip can follow the size of its box with no script. */
export const hasClipShape = (): boolean => cssSupports('clip-path:shape(from 0 0,close)');

/** No test shows the next two. They are traits of Blink, whose prefix nothing else takes. */
const isBlink = (): boolean => cssSupports('-webkit-app-region:drag');

/** Each part of a block that breaks across columns shows its whole border image, and not a slice. */
export const repeatsBorderImage = (): boolean => isBlink();

/** The focus ring follows a radius that an animation sets, as well as one from a style sheet. */
export const hasRoundFocusRing = (): boolean => !isBlink();

/** No test shows these traits of WebKit. */
const isWebKit = (): boolean => 'getCSSCanvasContext' in document;

/** An animation can keep every layer of a mask from repeating, and not only the first. */
export const animatesMaskLayers = (): boolean => !isWebKit();

/** When only an inherited `color` or `visibility` changes, an element's animated values are taken for its own. */
export const mistakesAnimatedValues = (): boolean => isWebKit();

/** A table cell with no border paints its border image. */
export const paintsBareCell = (): boolean => !isWebKit();

/** A `select` that has a border and a background of its own loses the theme's frame, and shows its arrow over a border image. */
export const unthemesSelect = (): boolean => !isWebKit();

/** Columns cut a positioned box up as they do text, even if it is contained. */
export const slicesPositioned = (): boolean => isWebKit();

/** An ancestor's `background-clip: text` takes in the text of a positioned element. */
export const clipsToPositionedText = (): boolean => !isWebKit();

/** What blends inside a stacking context of no size does not blend with the page too. */
export const isolatesEmptyBox = (): boolean => !isWebKit();

/** A positioned box that is moved, measured and removed within one frame does not stay painted where it was. */
export const repaintsOldPlace = (): boolean => !isWebKit();

/** A script that runs as printing starts can measure the page as it lies on paper. */
export const measuresPaper = (): boolean => isBlink() || isWebKit();

/** An edit to a rule that has been read or edited before reaches the elements of other trees, such as a shadow host. */
export const restylesAcrossTrees = (): boolean => !isWebKit();

/** An intersection observer's margin is scaled with its root. */
export const scalesRootMargin = (): boolean => isBlink() || isWebKit();

/** A child with a negative `z-index` lies over the background of an inline element that is a stacking context. */
export const paintsOverPhraseBackground = (): boolean => !isBlink() && !isWebKit();

/**
 * A canvas takes a bitmap for a quarter of what it costs to put the same pixels on it. Firefox shows such a canvas
 * with other pixels, and WebKit cannot export one.
 */
export const prefersBitmaps = (): boolean => isBlink();
