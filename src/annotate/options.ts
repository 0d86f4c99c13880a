// rough-notation's options as a brush's.
import { LIMITS } from '../brush/style.js';
import { toFour } from '../options/text.js';
import type { AnnotationConfig } from './types.js';

/** For each type: how many times `padding` it lies outside the top, right, bottom and left. */
const PADDED: Record<AnnotationConfig['type'], number[]> = {
  box: [1, 1, 1, 1],
  circle: [1, 1, 1, 1],
  bracket: [2, 2, 2, 2],
  underline: [0, 0, 1, 0],
  highlight: [0, 0, 0, 0],
  'strike-through': [0, 0, 0, 0],
  'crossed-off': [0, 0, 0, 0],
  check: [0, 0, 0, 0],
};

export const TYPES = Object.keys(PADDED);

/** In milliseconds. */
export const durationOf = ({ animationDuration }: Pick<AnnotationConfig, 'animationDuration'>): number =>
  animationDuration ?? 800;

/** Each option as the text or number that an attribute would give. `seed` serves unless the config has one. */
export function toBrushOptions(config: AnnotationConfig, seed: number): Record<string, unknown> {
  const { type, brush, padding = 5, strokeWidth, iterations } = config;
  const isHighlight = type === 'highlight';
  // rough-notation takes 0 for no width given.
  const width = strokeWidth === 0 ? undefined : strokeWidth;
  const paddings = toFour([padding ?? 5].flat());
  const options: Record<string, unknown> = {
    brush: isHighlight ? 'highlighter' : 'pen',
    seed,
    thickness: isHighlight ? undefined : (width ?? (brush ? undefined : 2)),
    passes: iterations ? Math.min(iterations, LIMITS.passes[1]) : brush ? undefined : 2,
    offset: PADDED[type].map((times, side) => times && times * (paddings[side] ?? 5)).join(' '),
    sides: type === 'bracket' ? (config.brackets ?? 'right') : undefined,
    duration: durationOf(config),
  };
  for (const [name, value] of Object.entries(config)) options[name] = value ?? options[name];
  // An empty list of brackets asks for none, where an empty `sides` would ask for the usual two.
  return { ...options, mark: type === 'bracket' && !`${options.sides}` ? 'none' : type, draw: undefined };
}
