import type { boxOptions } from '../options/box.js';
import type { brushOptions, maskOptions } from '../options/brush.js';
import type { Inputs } from '../options/table.js';

export interface GradientStop {
  /** 0 to 1, or a percentage. */
  offset: number | string;
  color: string;
}

/** CornerKit's spelling of the border options. */
export interface BorderConfig {
  width?: number | string;
  color?: string;
  style?: 'solid' | 'dashed' | 'dotted';
  /** An SVG dash array, such as `8 4`. */
  dashArray?: string;
  /** Runs from the top left to the bottom right. */
  gradient?: GradientStop[];
}

/** The options of `<squircle-box>`, for an element that already exists. */
export interface SquircleConfig extends Inputs<typeof boxOptions> {
  /** `null` turns off a border that was set before. */
  border?: BorderConfig | null;
}

/** Those and the options of `<brush-border>`. There is a stroke while `brush` is set. */
export interface BrushConfig extends SquircleConfig, Inputs<typeof brushOptions & typeof maskOptions> {}

/** Options by property name, as the user gave them. */
export type Given = Record<string, unknown>;

export const definedIn = <T extends object>(config: T): T =>
  Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined)) as T;

const toStop = (stop?: GradientStop): string =>
  `${stop?.color} ${isNaN(stop?.offset as number) ? stop?.offset : `${+stop!.offset * 100}%`}`;

/** A config as the options table names it. */
export function flatten(config?: BrushConfig | null): Given {
  const { width, color, style, dashArray, gradient } = config?.border ?? {};
  return {
    ...config,
    ...definedIn({
      borderWidth: width,
      borderColor: color,
      borderStyle: style,
      borderDash: dashArray,
      borderGradient: Array.isArray(gradient)
        ? gradient[0] && `linear-gradient(to bottom right,${gradient.map(toStop)})`
        : gradient,
    }),
  };
}
