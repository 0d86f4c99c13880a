import { type BrushDefinition, defineBrush } from '../../src/brush.js';
import { brushes } from '../../src/brush/registry.js';
import type { Brush } from '../../src/brush/types.js';

/** The name that the studio's brush goes by, in links and in copied code. */
export const STUDIO_BRUSH = 'my-brush';

export const BUILT_IN = [...brushes.keys()];

export const defineStudioBrush = (definition: BrushDefinition): void => defineBrush(STUDIO_BRUSH, definition);

/** The studio's brush with every field filled in. */
export const studioBrush = (): Brush => brushes.get(STUDIO_BRUSH)!;

/**
 * Reads a definition from JSON. Defining it is the library's one way to check it, so it also takes effect.
 * @throws An error that says what is wrong. The brush stays as it was then.
 */
export function readDefinition(json: string): BrushDefinition {
  const definition = JSON.parse(json) as BrushDefinition;
  if (definition?.extends === STUDIO_BRUSH) throw new TypeError(`${STUDIO_BRUSH} cannot extend itself`);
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
