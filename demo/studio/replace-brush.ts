import type { BrushDefinition } from '../../src/brush.js';
import { update, work } from '../state/store.js';

/** The definitions that took the place of a tuned one. */
const replacements = new WeakSet<BrushDefinition>();

const isTuned = (definition: BrushDefinition): boolean =>
  Object.keys(definition).some((name) => name !== 'version' && name !== 'extends');

/** Starts the studio from another brush. */
export function replaceBrush(definition: BrushDefinition): void {
  const before = work.state.definition;
  if (isTuned(before) || replacements.has(before)) replacements.add(definition);
  update({ definition });
}

/** What to say while this definition stands where a tuned one was. */
export const replacementNote = (definition: BrushDefinition): string =>
  replacements.has(definition) ? 'This replaced your tuning. Undo brings it back.' : '';
