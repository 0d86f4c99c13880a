import type { Range } from '../types.js';
import type { Ring } from './distance.js';

/** A straight stroke of a round brush. Each end is its x, its y and its radius. */
export type Dab = [from: number[], to: number[]];

/** Lengths are shares of the stain's depth. */
export interface Recipe {
  /** Degrees by which its strokes are turned. */
  turn: number;
  /** Between two strokes, along the edge. */
  step: number;
  /** How far short of the edge a stroke stops. */
  gap: Range;
  radius: Range;
  /** How far in it has run together, and leaves no paper bare. */
  inset: Range;
  /** How much light it takes, as an optical density. */
  load: number;
}

export interface Glaze extends Recipe {
  seed: number;
  /** Of its strokes' direction. */
  cos: number;
  sin: number;
  dabs: Dab[];
  drops: Dab[];
}

export interface Stain {
  /** No paint lies outside these. */
  edges: Ring[];
  /** Their left, top, right and bottom, and their length. */
  bounds: number[];
  length: number;
  /** All is opaque inside these, which lie `depth` pixels further in. */
  middle: Ring[];
  depth: number;
  glazes: Glaze[];
  seed: number;
  /** These multiply the pigment, how ragged the edges are, and the paper's tooth. */
  strength: number;
  wobble: number;
  grain: number;
}
