// A control for a row of an options table. A row that nothing here knows still gets a checked text field.
import type { TemplateResult } from 'lit';
import { kebab, type Option } from '../../src/options/table.js';
import { type Control, field, type Hint, type Range } from '../controls/field.js';
import type { Design } from '../state/state.js';
import { setOption } from '../state/store.js';
import { accepts, isFlag, LONGEST_OPTION, TABLES } from '../state/tags.js';
import { BUILT_IN, STUDIO_BRUSH } from '../studio/definition.js';
import { amountOf } from './amount.js';
import { idleOptions } from './idle.js';
import { END_IDS } from './markup.js';

/** The useful part of a length or time, which the row's limits are far beyond. */
const RANGES: Record<string, Range> = {
  radius: [0, 160, 1],
  smoothing: [0, 1, 0.01],
  borderWidth: [0, 24, 0.5],
  thickness: [0, 48, 0.5],
  seed: [1, 100, 1],
  duration: [0, 4000, 100],
  delay: [0, 4000, 100],
  boil: [0, 24, 1],
  fillAngle: [-90, 90, 1],
  fillGap: [2, 40, 1],
  distance: [0, 48, 1],
  arrowSize: [0, 32, 1],
  headSize: [0, 64, 1],
  bend: [-1, 1, 0.05],
};

function controlFor(name: string, row: Option): Control {
  if (isFlag(row)) return { kind: 'switch' };
  if (name === 'brush') return { kind: 'choice', choices: ['', ...BUILT_IN, STUDIO_BRUSH] };
  if (name === 'from' || name === 'to') return { kind: 'choice', choices: ['', ...END_IDS] };
  const choices = /^one of (.*)/.exec(row.expects)?.[1].split(', ');
  if (choices) return { kind: 'choice', choices: ['', ...choices] };
  const [, whole, least, most] = /^a (whole )?number from ([\d.]+) to ([\d.]+)/.exec(row.expects) ?? [];
  const range = RANGES[name] ?? (most && [+least, +most, whole ? 1 : 0.05]);
  if (range) return { kind: 'slider', range };
  return { kind: /colou?r/.test(row.expects) ? 'color' : 'text' };
}

function problemWith(row: Option, text: string): string | undefined {
  if (text.length > LONGEST_OPTION) return `The playground takes up to ${LONGEST_OPTION} characters.`;
  if (text && !accepts(row, text)) return `Use ${row.expects}.`;
}

function optionField(name: string, design: Design, hint: Hint): TemplateResult {
  const row = TABLES[design.tag][name];
  const control = controlFor(name, row);
  const example = /such as (.*)/.exec(row.expects)?.[1];
  const blanks: Partial<Record<Control['kind'], string>> = {
    slider: 'auto',
    text: example ? `e.g. ${example}` : row.expects,
    color: 'none',
  };
  return field({
    ...control,
    label: kebab(name),
    ...hint,
    value: design.options[name] ?? '',
    amount: control.kind === 'slider' ? amountOf(name, design) : undefined,
    placeholder: row.default?.toString() ?? blanks[control.kind],
    check: (text) => problemWith(row, text),
    set: (text) => setOption(name, text),
  });
}

export function optionFields(names: string[], design: Design): TemplateResult[] {
  const idle = idleOptions(design);
  return names.map((name, i) =>
    optionField(name, design, { hint: idle[name], isHintRepeated: idle[name] === idle[names[i - 1]] }),
  );
}
