import type { BrushDefinition } from '../../src/brush.js';
import type { Picture } from '../sketch/samples.js';
import type { Smoother } from '../studio/smoothers.js';
import type { Fill } from '../workbench/fills.js';
import type { Shadow } from '../workbench/shadows.js';
import type { Tag } from './tags.js';

/** The text of each option that is set, by property name. */
export type Options = Readonly<Record<string, string>>;

/** How the design is written out as code. */
export type Format = 'html' | 'data' | 'css' | 'tailwind' | 'react' | 'vue' | 'svelte';

export type Places = readonly (readonly [number, number])[];

/** The element on the workbench. */
export interface Design {
  tag: Tag;
  options: Options;
  width: number;
  height: number;
  fill: Fill;
  shadow: Shadow;
  text: string;
  /** Where an arrow's two ends stand, as percentages across and down the preview. */
  places: Places;
  /** What a sketch shows. */
  picture: Picture;
}

/** The studio's settings. */
export interface Tuning {
  definition: BrushDefinition;
  ink: string;
  smoother: Smoother;
}

/** Everything that a link holds. */
export interface State extends Design, Tuning {
  format: Format;
  /** Of the corner under the comb. */
  smoothing: number;
  loopBandwidth: number;
  loopShare: number;
  /** The length scale of the trace's fit, in points. */
  traceScale: number;
}

export function designOf({
  tag,
  options,
  width,
  height,
  fill,
  shadow,
  text,
  places,
  picture,
}: Design): Design {
  return { tag, options, width, height, fill, shadow, text, places, picture };
}

export const tuningOf = ({ definition, ink, smoother }: Tuning): Tuning => ({ definition, ink, smoother });

export const PLACES: Places = [
  [14, 72],
  [86, 28],
];

/** The least and greatest size of the preview, in pixels. */
export const SIZES = { width: [48, 2000], height: [48, 1000] } as const;

/** The largest preview that the stage has room for. The sliders stop there. */
export const STAGE = { width: 720, height: 360 } as const;

/** The least and greatest of each chart's settings, and its slider's step. */
export const CHART_RANGES = {
  loopBandwidth: [6, 60, 1],
  loopShare: [0.1, 1, 0.01],
  traceScale: [4, 60, 1],
} as const;

export const LONGEST_TEXT = 80;
