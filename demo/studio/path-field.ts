import type { TemplateResult } from 'lit';
import { toMotif } from '../../src/brush/motif.js';
import { field } from '../controls/field.js';

function problemWith(path: string): string | undefined {
  try {
    if (path) toMotif(path, 'The path');
  } catch (error) {
    return `${(error as Error).message.replace('squircle-brush: ', '')}.`;
  }
}

/** The shape of a stamp. Left empty, it lays discs. */
export const pathField = (value: string, set: (path: string) => void): TemplateResult =>
  field({ kind: 'text', label: 'path', value, placeholder: 'e.g. M0 9L5 0 10 9z', check: problemWith, set });
