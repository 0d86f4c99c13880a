// A design's options as CSS declarations.
import { cornerOptions } from '../../src/options/box.js';
import { longName, type Option } from '../../src/options/table.js';
import type { Design, Options } from '../state/state.js';
import { TABLES } from '../state/tags.js';
import { type Markup, markupOf } from '../workbench/markup.js';

export interface Styled {
  /** A `div`, unless the design needs our tag. */
  tag: string;
  style: Markup['style'];
  /** The options that stay attributes. */
  rest: Options;
}

/** The tags whose work a rule can ask of any element, and what it must say for that. */
const IMPLIED: Record<string, Options | undefined> = {
  'squircle-box': { radius: '16', smoothing: '0.6' },
  'brush-border': { brush: 'pencil', radius: '16' },
};

const CSS_WIDE = /^(inherit|initial|unset|revert(-layer)?)$/i;

function isBalanced(text: string): boolean {
  let depth = 0;
  return [...text].every((char) => (depth += Number(char === '(') - Number(char === ')')) >= 0) && !depth;
}

/** Whether a rule or a class would carry the text unchanged, and the text could not end either. */
function fitsInCss(row: Option, text: string): boolean {
  const { prefix, verbatim } = row;
  const isName = verbatim && row !== cornerOptions.borderShape;
  const isPlain = isName ? /^[a-z\d-]+$/i.test(text) : /^(?!.*\/\*)[a-z\d .,%#()+*/-]+$/i.test(text);
  return Boolean(prefix) && isPlain && isBalanced(text) && !CSS_WIDE.test(text);
}

/** Ordinary CSS where that says the same, and otherwise the option's custom property. */
function declare(name: string, row: Option, text: string): [string, string] {
  if (name !== 'radius' || text.includes('(')) return [`--${longName(name, row)}`, text];
  return ['border-radius', text.replace(/(?<![^ /])[\d.]+(?![^ /])/g, '$&px')];
}

export function styledOf(design: Design): Styled {
  const table = TABLES[design.tag];
  const given = markupOf(design).options;
  const fits = ([name, text]: string[]): boolean => fitsInCss(table[name], text);
  const rest = Object.fromEntries(Object.entries(given).filter((entry) => !fits(entry)));
  const implied = Object.keys(rest).length ? undefined : IMPLIED[design.tag];
  const options = { ...implied, ...given };
  if (options.shape || options.borderShape) delete options.smoothing;
  if (options.borderShape) delete options.radius;
  const entries = Object.entries(options).filter(fits);
  const style = Object.fromEntries(entries.map(([name, text]) => declare(name, table[name], text)));
  return { tag: implied ? 'div' : design.tag, style, rest };
}

const STANDARD: Record<string, string> = {
  '--squircle-shape': 'corner-shape',
  '--squircle-border-shape': 'border-shape',
};

/** The standard property in place of ours, for a plain box that needs nothing else of the library. */
export function withStandardShape(styled: Styled): Styled {
  const [own, ...more] = Object.keys(styled.style).filter((name) => name.startsWith('--'));
  if (styled.tag !== 'div' || more.length || !STANDARD[own]) return styled;
  const { [own]: shape, ...others } = styled.style;
  return { ...styled, style: { ...others, [STANDARD[own]]: shape } };
}
