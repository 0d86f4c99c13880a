// The design as code to copy. Everything that a user or a link supplied goes through `escape`.
import { borderOptions } from '../../src/options/box.js';
import { kebab, longName } from '../../src/options/table.js';
import type { Format, State } from '../state/state.js';
import { isFlag, TABLES, triggerOf } from '../state/tags.js';
import { STUDIO_BRUSH } from '../studio/definition.js';
import { ANCHOR_TEXT, declarations, type Markup, markupOf } from '../workbench/markup.js';
import { styledOf, withStandardShape } from './style-sheet.js';
import { classesOf } from './tailwind.js';

export const INSTALL = 'npm install <git URL or tarball>';
export const SCRIPT = 'node_modules/squircle-brush/dist/squircle-brush.js';

const WIDTH = 76; // Columns, past which a tag takes one line an attribute.
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Braces start an expression in JSX, Vue and Svelte, which all read character references as HTML does. */
const escape = (text: string): string =>
  text.replace(/[&<>"{}\p{Cc}]/gu, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`);

const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

function opening(tag: string, attributes: string[]): string[] {
  const start = `<${[tag, ...attributes].join(' ')}>`;
  return start.length > WIDTH ? [`<${tag}`, ...indent(attributes), '>'] : [start];
}

const element = (tag: string, attributes: string[], text: string): string[] => [
  ...opening(tag, attributes),
  ...indent(text ? [escape(text)] : []),
  `</${tag}>`,
];

function attributes(
  state: State,
  spell: (name: string) => string = kebab,
  options = markupOf(state).options,
): string[] {
  return Object.entries(options).map(([name, text]) =>
    isFlag(TABLES[state.tag][name]) ? spell(name) : `${spell(name)}="${escape(text)}"`,
  );
}

const camel = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

const styleEntries = (style: Markup['style']): string[] =>
  Object.entries(style).map(([name, value]) => `${camel(name)}: '${value}',`);

/** A long list of classes goes on over several lines. */
function classAttribute(style: Markup['style']): string[] {
  const lines =
    classesOf(style)
      .join(' ')
      .match(new RegExp(`\\S.{0,${WIDTH - 12}}(?= |$)|\\S+`, 'g')) ?? [];
  return lines.length ? `class="${lines.join('\n  ')}"`.split('\n') : [];
}

function inlineStyle({ format }: State, style: Markup['style']): string[] {
  if (format === 'tailwind') return classAttribute(style);
  if (format === 'react') return [`style={{ ${styleEntries(style).join(' ').slice(0, -1)} }}`];
  return [`style="${declarations(style).join(' ')}"`];
}

function body(
  state: State,
  styling = ['class="card"'],
  given = attributes(state),
  tag: string = state.tag,
): string[] {
  const { anchor, ends, picture } = markupOf(state);
  if (picture) {
    const lines =
      state.format === 'react' ? picture.map((line) => line.replace(/[a-z-]+(?==)/g, camel)) : picture;
    return [...opening(tag, [...styling, ...given]), ...indent(lines), `</${tag}>`];
  }
  if (ends) {
    const buttons = ends.flatMap(({ id, text, style }) =>
      element('button', [`id="${id}"`, ...inlineStyle(state, style)], text),
    );
    return [
      ...opening('div', styling),
      ...indent([...buttons, ...element(tag, given, state.text)]),
      '</div>',
    ];
  }
  const button = anchor ? [`<button id="${escape(anchor)}">${ANCHOR_TEXT}</button>`] : [];
  return [...button, ...element(tag, [...styling, ...given], state.text)];
}

/** A plain `div`, shaped by its attributes. Anything but a box or a frame has to be our tag, which takes them too. */
function dataBody(state: State): string[] {
  const given = attributes(state, (name) => `data-${longName(name, TABLES[state.tag][name])}`);
  if (state.tag !== 'squircle-box' && state.tag !== 'brush-border') return body(state, undefined, given);
  const mark = state.tag === 'squircle-box' ? 'data-squircle' : 'data-brush';
  return body(state, undefined, state.options.brush ? given : [mark, ...given], 'div');
}

/** `own` is for the element itself, which is the card unless it is an arrow within that. */
function styleTag(state: State, own: Markup['style'] = {}): string[] {
  const { ends, style } = markupOf(state);
  const rules = ends ? { '.card': style, [`.card ${state.tag}`]: own } : { '.card': { ...style, ...own } };
  const lines = Object.entries(rules).flatMap(([selector, style]) =>
    Object.keys(style).length ? [`${selector} {`, ...indent(declarations(style)), '}'] : [],
  );
  return ['<style>', ...indent(lines), '</style>'];
}

/** A checked definition holds only numbers and known names, so it cannot end a script. */
const definitions = ({ options, definition }: State): string[] =>
  options.brush === STUDIO_BRUSH ? [`defineBrush('${STUDIO_BRUSH}', ${JSON.stringify(definition)});`] : [];

function imports(state: State, framework: string): string[] {
  const calls = definitions(state);
  return [
    `// ${INSTALL}`,
    calls.length ? "import { defineBrush } from 'squircle-brush';" : "import 'squircle-brush';",
    `import 'squircle-brush/${framework}'; // Types for the tags`,
    ...calls.flatMap((call) => ['', call]),
  ];
}

const scripts = (state: State, flag = ''): string[] => [
  `<!-- ${INSTALL} -->`,
  `<script src="${SCRIPT}"${flag}></script>`,
  ...definitions(state).map((call) => `<script>SquircleBrush.${call}</script>`),
];

const page = (state: State, markup: string[]): string[][] => [scripts(state), markup, styleTag(state)];

function styleSheet(state: State): string[][] {
  const { tag, style, rest } = withStandardShape(styledOf(state));
  const markup = body(state, undefined, attributes(state, kebab, rest), tag);
  return [scripts(state, tag === 'div' ? ' data-css' : ''), markup, styleTag(state, style)];
}

/** Tailwind's reset takes away the border that a popover has by default. A brush hides that, but leaves its room. */
function borderOf({ tag, options }: State): Markup['style'] {
  if (tag !== 'squircle-popover') return {};
  const isHidden = options.brush && !Object.keys(borderOptions).some((name) => options[name]);
  return { border: `1px solid ${isHidden ? 'transparent' : '#8888'}` };
}

function tailwind(state: State): string[][] {
  const { tag, style: own, rest } = withStandardShape(styledOf(state));
  const { ends, style } = markupOf(state);
  const given = attributes(state, kebab, rest);
  const calls = definitions(state);
  const main = calls.length ? "import { defineBrush } from 'squircle-brush';" : "import 'squircle-brush';";
  const script = [
    "import 'squircle-brush/css';",
    ...(tag === 'div' && !calls.length ? [] : [main]),
    ...calls,
  ];
  return [
    [
      `<!-- ${INSTALL} -->`,
      "<!-- In your CSS, after @import 'tailwindcss': -->",
      "<!-- @import 'squircle-brush/tailwind.css'; -->",
      '<script type="module">',
      ...indent(script),
      '</script>',
    ],
    ends
      ? body(state, classAttribute(style), [...classAttribute(own), ...given])
      : body(state, classAttribute({ ...own, ...borderOf(state), ...style }), given, tag),
  ];
}

function react(state: State): string[][] {
  const { anchor, style } = markupOf(state);
  const markup = body(state, ['style={card}']);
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
  css: { label: 'Style sheet', write: styleSheet },
  tailwind: { label: 'Tailwind', write: tailwind },
  react: { label: 'React', write: react },
  vue: { label: 'Vue', write: vue },
  svelte: { label: 'Svelte', write: svelte },
};

/** For what would otherwise seem to be missing. */
function manualNotes(state: State): string[] {
  const { options, format, tag } = state;
  const hasShow =
    tag === 'brush-arrow' ||
    tag === 'brush-sketch' ||
    (tag === 'brush-border' && !['data', 'css', 'tailwind'].includes(format));
  const notes = [
    options.draw === 'manual' &&
      `The stroke is hidden until you ${hasShow ? "call the element's show()" : 'set its progress'}.`,
    tag === 'squircle-popover' &&
      triggerOf(state) === 'manual' &&
      'The popover opens and closes only by its open property.',
  ];
  return notes.filter(Boolean).map((note) => (format === 'react' ? `// ${note}` : `<!-- ${note} -->`));
}

export const codeFor = (state: State): string =>
  [manualNotes(state), ...FORMATS[state.format].write(state)]
    .filter((lines) => lines.length)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
