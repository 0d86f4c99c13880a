import { arrowOptions } from '../../src/options/arrow.js';
import { parseBorderShape } from '../../src/options/border-shape/parse.js';
import { boxOptions } from '../../src/options/box.js';
import { brushBorderOptions } from '../../src/options/brush.js';
import { popoverOptions } from '../../src/options/popover.js';
import { parseOption } from '../../src/options/resolve.js';
import { sketchOptions } from '../../src/options/sketch.js';
import { ANYWHERE } from '../../src/options/surroundings.js';
import type { Option, Table } from '../../src/options/table.js';

export type Tag = 'squircle-box' | 'brush-border' | 'brush-arrow' | 'brush-sketch' | 'squircle-popover';

export const TABLES: Record<Tag, Table> = {
  'squircle-box': boxOptions,
  'brush-border': brushBorderOptions,
  'brush-arrow': arrowOptions,
  'brush-sketch': sketchOptions,
  'squircle-popover': popoverOptions,
};

/** It keeps a link within what servers accept. */
export const LONGEST_OPTION = 400;

/** Whether the library's own parser takes `text` for this option. */
export function accepts(row: Option, text: string): boolean {
  const value = text.length <= LONGEST_OPTION ? parseOption(row, text, ANYWHERE) : undefined;
  // That row leaves its text for a box to judge.
  const isShape = row === boxOptions.borderShape && typeof value === 'string';
  return (isShape ? parseBorderShape(value, ANYWHERE.measure) : value) !== undefined;
}

/** What opens a popover, however its design spells that. */
export const triggerOf = ({ options }: { options: Record<string, string> }): string =>
  parseOption(popoverOptions.trigger, options.trigger ?? '', ANYWHERE) ?? popoverOptions.trigger.default!;

export const isFlag = (row: Option): boolean => row.default === false;
