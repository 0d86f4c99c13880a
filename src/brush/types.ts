/** `[least, greatest]`. */
export type Range = readonly [number, number];

/** Unbroken strands of pigment that run along the stroke. Widths are shares of the stroke's. */
export interface Ribbon {
  /** How many strands. Where they overlap they darken. @default 1 */
  count: number;
  /** @default 1 */
  width: number;
  /** The share of the stroke that the strands are spaced across. @default 0 */
  spread: number;
  /** How far each strand wanders from its place. @default 0 */
  drift: number;
  /** How much each strand swells and thins. Above 1 it breaks. @default 0 */
  vary: number;
  /** Changes of `drift` and `vary` per pixel. @default 0.02 */
  frequency: number;
  /** How ragged a strand's own edges are. @default 0 */
  rough: number;
  /** How much the width follows the hand's pressure. @default 0 */
  pressure: number;
  /** If set, only within this many pixels of an end. @default 0 */
  ends: number;
  /** How far each edge of a strand fades out, either way. It may reach past the stroke, as a glow. @default 0 */
  soft: number;
  /** From -1 (black) through 0 (the stroke's colour) to 1 (white). Each strand takes its own. @default [0, 0] */
  tone: Range;
  /** @default 1 */
  opacity: number;
}

/** Discs scattered over a circle at every step along the stroke. */
export interface Stamp {
  /** Pixels between stamps. @default 1 */
  step: number;
  /** Discs in a stamp. @default 1 */
  density: number;
  /** The circle's diameter, as a share of the stroke's width. @default [1, 1] */
  thickness: Range;
  /** Changes of `thickness` per pixel. At 0 each stamp takes its own. @default 0 */
  frequency: number;
  /** A disc's radius in pixels. Small ones are commoner. @default [0.25, 1] */
  radius: Range;
  /** At 0 discs fall evenly; higher, they gather at the centre. @default 0 */
  focus: number;
  /** How many times longer than wide a disc is, along the stroke. @default 1 */
  stretch: number;
  /** How far from round a disc is. @default 0 */
  rough: number;
  /** From an ellipse at 0 to a rectangle at 1. @default 0 */
  square: number;
  /** Degrees that a disc is turned from the stroke's direction. @default 0 */
  angle: number;
  /** Degrees by which each disc may turn at random, either way. @default 0 */
  spin: number;
  /** At 0 a thicker stroke has more discs of about one size. At 1 they and their steps grow with it. @default 0 */
  grow: number;
  /** How much the paper's hollows stay bare. @default 0 */
  tooth: number;
  /** The size in pixels of the paper's hollows, and of the grid that discs snap to. @default 3 */
  grid: number;
  /** The share of discs that snap to the grid. @default 0 */
  snap: number;
  /** How much the density follows the hand's pressure. @default 0 */
  pressure: number;
  /** If set, only within this many pixels of an end. @default 0 */
  ends: number;
  /** Of the faintest discs and of the strongest, from -1 (black) to 1 (white). @default [0, 0] */
  tone: Range;
  /** Of the strongest discs, and of every shape. @default 1 */
  opacity: number;
  /** SVG path data: the shape that is laid in place of a disc, fitted to `radius`. @default '' */
  path: string;
}

/** How the hand moves. Lengths are pixels at the brush's own `thickness`, and grow with a thicker stroke. */
export interface Hand {
  /** @default 2 */
  thickness: number;
  /** Times round. Later passes are lighter and stray further. @default 1 */
  passes: number;
  /** How far the hand strays from the path. @default 1 */
  wobble: number;
  /** How much the width follows the hand's pressure. @default 0 */
  swell: number;
  /** Changes of pressure per pixel. @default 0.015 */
  frequency: number;
  /** How ragged the stroke's edges are, in pixels. @default 0 */
  rough: number;
  /** How much the width follows the direction, as with a flat nib. @default 0 */
  chisel: number;
  /** Degrees that the nib's edge rises from the horizontal. @default 65 */
  angle: number;
  /** How far square ends lean, as a share of the width. @default 0 */
  slant: number;
  /** 0 for square ends, 1 for round. @default 0 */
  cap: number;
  /** At 0 the hand turns a sharp corner. Otherwise it lifts there, and both lines run this far past. @default 0 */
  cross: number;
  /** 0 darkens where the stroke crosses itself. 1 runs together there, as wet paint does. @default 0 */
  merge: number;
  /** The lengths over which the stroke starts and ends. @default [0, 0] */
  taper: Range;
  /** How far a closed stroke runs on past its start. @default 0 */
  overshoot: number;
  /** How far the end of that overshoot lies beside the start. @default 0 */
  stray: number;
  /** The length before the end over which pressure runs out. @default 0 */
  dry: number;
  /** The length after the start over which the brush is wet: wider, and at more pressure. @default 0 */
  wet: number;
  /** The lengths of a dash and of a gap. With no gap the stroke is unbroken. @default [0, 0] */
  dash: Range;
}

export interface Brush extends Hand {
  ribbons: readonly Ribbon[];
  stamps: readonly Stamp[];
}

/** A brush with its defaults left out. */
export interface BrushData extends Partial<Hand> {
  ribbons?: readonly Partial<Ribbon>[];
  stamps?: readonly Partial<Stamp>[];
}

/** A brush as plain JSON. */
export interface BrushDefinition extends BrushData {
  version: 1;
  /** A brush that supplies what is left out. The nth ribbon or stamp extends its nth. */
  extends?: string;
}

/** Everything but the path that decides a stroke's marks. Plain JSON, so it can be sent to a worker. */
export interface Style {
  brush: Brush;
  seed: number;
  /** Each frame of `boil` is another take: the same plan, by a hand that shakes differently. */
  take: number;
  thickness: number;
  passes: number;
  wobble: number;
  grain: number;
  density: number;
  taper: number;
  /** A dash and a gap, in pixels. */
  dash: Range;
  /** The first pass must keep covering its path, where the edge of a background lies. */
  hugs: boolean;
  /** Its shapes are small, alike and close-set, right on its path, so that a short line can be made out. */
  isNeat?: boolean;
  /** Its start is as dry as its end, as when a brush skims down on to the paper. */
  landsDry?: boolean;
}
