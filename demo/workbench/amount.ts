import { brushes } from '../../src/brush/registry.js';
import { parseOption } from '../../src/options/resolve.js';
import { ANYWHERE, surroundingsOf } from '../../src/options/surroundings.js';
import type { Design } from '../state/state.js';
import { TABLES } from '../state/tags.js';
import type { Specimen } from './specimen.js';

/** What the brush or the element supplies for an option that has no default. */
function impliedOf({ tag, options }: Design): Record<string, number | undefined> {
  const { thickness, passes } = brushes.get(options.brush ?? 'pencil') ?? {};
  return { thickness, passes, radius: tag === 'squircle-popover' ? 8 : 16 };
}

/** Where an option's slider stands: its value as the library reads it, so `2s` is 2000 and `60%` is 0.6. */
export function amountOf(name: string, design: Design): number {
  const row = TABLES[design.tag][name];
  const text = design.options[name] ?? `${row.default ?? impliedOf(design)[name] ?? ''}`;
  // The element on the stage says what an `em` is.
  const subject = document.querySelector<Specimen>('.stage demo-specimen')?.subject;
  const value = parseOption(
    row,
    text,
    subject?.isConnected ? surroundingsOf(new WeakRef(subject), []) : ANYWHERE,
  );
  // Of several sides or corners, the first counts.
  return Number([typeof value === 'function' ? value(design.width, design.height) : value].flat(2)[0] ?? NaN);
}
