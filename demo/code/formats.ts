// The design as code to copy. Everything that a user or a link supplied goes through `escape`.
import { kebab, longName } from '../../src/options/table.js';
import type { Format, State } from '../state/state.js';
import { isFlag, TABLES } from '../state/tags.js';
import { STUDIO_BRUSH } from '../studio/definition.js';
import { ANCHOR_TEXT, declarations, type Markup, markupOf } from '../workbench/markup.js';

const WIDTH = 76; // Columns, past which a tag takes one line an attribute.
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Braces start an expression in JSX, Vue and Svelte, which all read character references as HTML does. */
const escape = (text: string): string =>
  text.replace(/[&<>"{}\p{Cc}]/gu, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`);

const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

function element(tag: string, attributes: string[], text: string): string[] {
  const start = `<${[tag, ...attributes].join(' ')}>`;
  const opening = start.length > WIDTH ? [`<${tag}`, ...indent(attributes), '>'] : [start];
  return [...opening, ...indent(text ? [escape(text)] : []), `</${tag}>`];
}

function attributes(state: State, spell: (name: string) => string = kebab): string[] {
  return Object.entries(markupOf(state).options).map(([name, text]) =>
    isFlag(TABLES[state.tag][name]) ? spell(name) : `${spell(name)}="${escape(text)}"`,
  );
}

const camel = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

const styleEntries = (style: Markup['style']): string[] =>
  Object.entries(style).map(([name, value]) => `${camel(name)}: '${value}',`);

const inlineStyle = ({ format }: State, style: Markup['style']): string =>
  format === 'react'
    ? `style={{ ${styleEntries(style).join(' ').slice(0, -1)} }}`
    : `style="${declarations(style).join(' ')}"`;

function body(
  state: State,
  styling = 'class="card"',
  given = attributes(state),
  tag: string = state.tag,
): string[] {
  const { anchor, ends } = markupOf(state);
  if (ends) {
    const buttons = ends.flatMap(({ id, text, style }) =>
      element('button', [`id="${id}"`, inlineStyle(state, style)], text),
    );
    return [`<div ${styling}>`, ...indent([...buttons, ...element(tag, given, state.text)]), '</div>'];
  }
  const button = anchor ? [`<button id="${escape(anchor)}">${ANCHOR_TEXT}</button>`] : [];
  return [...button, ...element(tag, [styling, ...given], state.text)];
}

/** A plain `div`, shaped by its attributes. A popover or an arrow has to be our tag, which takes them too. */
function dataBody(state: State): string[] {
  const given = attributes(state, (name) => `data-${longName(name, TABLES[state.tag][name])}`);
  if (state.tag === 'squircle-popover' || state.tag === 'brush-arrow') return body(state, undefined, given);
  const mark = state.tag === 'squircle-box' ? 'data-squircle' : 'data-brush';
  return body(state, undefined, state.options.brush ? given : [mark, ...given], 'div');
}

function styleTag(state: State): string[] {
  const rule = ['.card {', ...indent(declarations(markupOf(state).style)), '}'];
  return ['<style>', ...indent(rule), '</style>'];
}

/** A checked definition holds only numbers and known names, so it cannot end a script. */
const definitions = ({ options, definition }: State): string[] =>
  options.brush === STUDIO_BRUSH ? [`defineBrush('${STUDIO_BRUSH}', ${JSON.stringify(definition)});`] : [];

function imports(state: State, framework: string): string[] {
  const calls = definitions(state);
  return [
    calls.length ? "import { defineBrush } from 'squircle-brush';" : "import 'squircle-brush';",
    `import 'squircle-brush/${framework}'; // Types for the tags`,
    ...calls.flatMap((call) => ['', call]),
  ];
}

const page = (state: State, markup: string[]): string[][] => [
  [
    '<script src="squircle-brush.js"></script>',
    ...definitions(state).map((call) => `<script>SquircleBrush.${call}</script>`),
  ],
  markup,
  styleTag(state),
];

function react(state: State): string[][] {
  const { anchor, style } = markupOf(state);
  const markup = body(state, 'style={card}');
  const returned = ['return (', ...indent(anchor ? ['<>', ...indent(markup), '</>'] : markup), ');'];
  return [
    imports(state, 'react'),
    ['export function Card() {', ...indent(returned), '}'],
    ['const card = {', ...indent(styleEntries(style)), '} as const;'],
  ];
}

const vue = (state: State): string[][] => [
  [
    '<script setup>',
    `// List ${state.tag} in the compiler option isCustomElement.`,
    ...imports(state, 'vue'),
    '</script>',
  ],
  ['<template>', ...indent(body(state)), '</template>'],
  styleTag(state),
];

const svelte = (state: State): string[][] => [
  ['<script>', ...indent(imports(state, 'svelte')), '</script>'],
  body(state),
  styleTag(state),
];

/** Each writes paragraphs of lines. */
export const FORMATS: Record<Format, { label: string; write(state: State): string[][] }> = {
  html: { label: 'HTML', write: (state) => page(state, body(state)) },
  data: { label: 'Data attributes', write: (state) => page(state, dataBody(state)) },
  react: { label: 'React', write: react },
  vue: { label: 'Vue', write: vue },
  svelte: { label: 'Svelte', write: svelte },
};

/** Such a stroke would otherwise seem to be missing. */
function manualNote({ options, format, tag }: State): string[][] {
  if (options.draw !== 'manual') return [];
  const hasShow = tag === 'brush-arrow' || (tag === 'brush-border' && format !== 'data');
  const cause = hasShow ? "call the element's show()" : 'set its progress';
  const note = `The stroke is hidden until you ${cause}.`;
  return [[format === 'react' ? `// ${note}` : `<!-- ${note} -->`]];
}

export const codeFor = (state: State): string =>
  [...manualNote(state), ...FORMATS[state.format].write(state)].map((lines) => lines.join('\n')).join('\n\n');
