import { type BrushDefinition, brushNames, defineBrush } from '../../src/brush.js';
import { brushes } from '../../src/brush/registry.js';
import type { Brush } from '../../src/brush/types.js';

/** The name that the studio's brush goes by, in links and in copied code. */
export const STUDIO_BRUSH = 'my-brush';

export const BUILT_IN = brushNames();

/** Some sixty times charcoal's weight. The library takes heavier brushes, but the studio redraws on every stroke. */
const HEAVIEST = 5000;
/** What a mark costs however small it is, in pixels filled. */
const MARK = 4;

let lastGood: BrushDefinition = { version: 1 };

/** Roughly, the pixels that are filled for each pixel of a stroke's length. */
function weightOf({ passes, thickness, ribbons, stamps }: Brush): number {
  const weights = [
    ...ribbons.map(({ count, width }) => count * (MARK + (width * thickness) / 4)),
    ...stamps.map(
      ({ density, step, radius, stretch }) => (density / step) * (MARK + Math.max(...radius) ** 2 * stretch),
    ),
  ];
  return passes * weights.reduce((sum, weight) => sum + weight, 0);
}

/** @throws An error that says what is wrong. The brush stays as it was then. */
export function defineStudioBrush(definition: BrushDefinition): void {
  if (definition?.extends === STUDIO_BRUSH) throw new TypeError(`${STUDIO_BRUSH} cannot extend itself`);
  defineBrush(STUDIO_BRUSH, definition);
  if (weightOf(studioBrush()) > HEAVIEST) {
    defineBrush(STUDIO_BRUSH, lastGood);
    throw new RangeError('that brush has too many marks to draw here');
  }
  lastGood = definition;
}

/** The studio's brush with every field filled in. */
export const studioBrush = (): Brush => brushes.get(STUDIO_BRUSH)!;

export const drawsNothing = ({ ribbons, stamps } = studioBrush()): boolean =>
  !ribbons.length && !stamps.length;

/** The library's complaint about a definition, as the studio would put it. */
export const plainWords = (error: unknown): string =>
  (error as Error).message
    .replace('squircle-brush: ', '')
    .replace(/(ribbon|stamp)s\[(\d+)\]/, (_, noun: string, index: string) => `${noun} ${+index + 1}`)
    .replace(/^a field of (.*) must be one of .*, not (".*)/, '$1 has no setting called $2')
    .replace(`${STUDIO_BRUSH}.extends must be a defined brush`, 'it must start from a built-in brush')
    .replace(/^\S+\.ribbons must be at most .*/, 'its ribbons are too many and too wide to draw')
    .replace(`${STUDIO_BRUSH}.`, '')
    .replace(STUDIO_BRUSH, 'a brush')
    .replace(/^(\w+ \d+)\.(\w+)/, 'the $2 of $1');

/** Reads a definition from JSON. Defining it is the library's one way to check it, so it also takes effect. */
export function readDefinition(json: string): BrushDefinition {
  const definition = JSON.parse(json) as BrushDefinition;
  defineStudioBrush(definition);
  return definition;
}

/** JSON with one line for each field, ribbon and stamp. */
export function writeDefinition(definition: BrushDefinition): string {
  const inline = (value: unknown): string => JSON.stringify(value).replace(/[:,]/g, '$& ');
  const lines = Object.entries(definition).map(([name, value]) => {
    const isList = Array.isArray(value) && typeof value[0] === 'object';
    return `  "${name}": ${isList ? `[\n    ${value.map(inline).join(',\n    ')}\n  ]` : inline(value)}`;
  });
  return `{\n${lines.join(',\n')}\n}`;
}
