import type { BrushDefinition } from '../../src/brush.js';
import type { Smoother } from '../studio/smoothers.js';
import type { Fill } from '../workbench/fills.js';
import type { Tag } from './tags.js';

/** The text of each option that is set, by property name. */
export type Options = Readonly<Record<string, string>>;

/** How the design is written out as code. */
export type Format = 'html' | 'data' | 'react' | 'vue' | 'svelte';

export type Places = readonly (readonly [number, number])[];

/** The element on the workbench. */
export interface Design {
  tag: Tag;
  options: Options;
  width: number;
  height: number;
  fill: Fill;
  text: string;
  /** Where an arrow's two ends stand, as percentages across and down the preview. */
  places: Places;
}

/** Everything that a link holds. */
export interface State extends Design {
  format: Format;
  /** Of the corner under the comb. */
  smoothing: number;
  definition: BrushDefinition;
  ink: string;
  smoother: Smoother;
  loopBandwidth: number;
  loopShare: number;
  /** The length scale of the trace's fit, in points. */
  traceScale: number;
  theme: (typeof THEMES)[number];
}

export const PLACES: Places = [
  [14, 72],
  [86, 28],
];

export const THEMES = ['auto', 'light', 'dark'] as const;

/** The least and greatest size of the preview, in pixels. */
export const SIZES = { width: [48, 720], height: [48, 360] } as const;

/** The least and greatest of each chart's settings, and its slider's step. */
export const CHART_RANGES = {
  loopBandwidth: [6, 60, 1],
  loopShare: [0.1, 1, 0.01],
  traceScale: [4, 60, 1],
} as const;

export const LONGEST_TEXT = 80;
