import { allOptions, elementsOf } from './read.js';

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head, rows) => (rows.length ? [head, head.map(() => '-'), ...rows].map(row).join('\n') : '');

/** A type in a few words: ``number, `a`, `b` ``. */
function takes({ type, words }) {
  const kinds = type.text
    .split(' | ')
    .filter((kind) => !kind.startsWith("'"))
    .map((kind) => (kind.endsWith('%`') ? 'percentage' : kind.replace(/^\(?string\b.*/, 'string')));
  return [...words.map(code), ...kinds].join(', ');
}

const tags = (elements) =>
  new Intl.ListFormat('en-GB').format(elements.map(({ tagName }) => code(`<${tagName}>`)));
const has = (element, kind, name) => element[kind].some((item) => item.name === name);
const once = (items) => items.filter((item, i) => items.findIndex(({ name }) => name === item.name) === i);

/** Each with the tag whose wording is used, and a pattern for its attributes. An option goes in the first that has it. */
const TOPICS = [
  ['Borders', 'squircle-box', /^border-(?!shape)/],
  ['Corners', 'squircle-box', /./],
  ['Marks and fills', 'brush-border', /^(mark|offset|fill|mask)/],
  ['Animation', 'brush-border', /^(draw|duration|delay|progress|boil)/],
  ['Strokes', 'brush-border', /./],
  ['Arrows', 'brush-arrow', /./],
  ['Popovers', 'squircle-popover', /./],
];
const ORDER = ['Corners', 'Borders', 'Strokes', 'Marks and fills', 'Animation', 'Arrows', 'Popovers'];

/** `usual` are the elements that the table is said to be for. */
function optionRow(option, elements, usual) {
  const owners = elements.filter((element) => has(element, 'options', option.name));
  const others = usual.filter((element) => !owners.includes(element));
  const ownMeanings = owners.flatMap((element) => {
    const { description } = element.options.find(({ name }) => name === option.name);
    return description === option.description ? [] : `On ${tags([element])}: ${description}`;
  });
  const isListed =
    option.words.length && option.words.every((word) => option.description.includes(code(word)));
  return [
    [option.attribute, option.customProperty].filter(Boolean).map(code).join('<br>'),
    [option.description, ...ownMeanings, ...(others.length ? [`Not on ${tags(others)}.`] : [])].join(' '),
    isListed ? 'One of those' : takes(option),
    code(option.default),
  ];
}

function optionSections(elements) {
  const listed = new Set();
  const sections = TOPICS.map(([title, tag, pattern]) => {
    const { options: all } = elements.find(({ tagName }) => tagName === tag);
    const options = all.filter(({ name, attribute }) => !listed.has(name) && pattern.test(attribute));
    for (const { name } of options) listed.add(name);
    const usual = elements.filter((element) => has(element, 'options', options[0].name));
    const rows = options.map((option) => optionRow(option, elements, usual));
    return [title, `On ${tags(usual)}.`, table(['Option', 'Meaning', 'Takes', 'Default'], rows)];
  });
  const missed = allOptions(elements).find(({ name }) => !listed.has(name));
  if (missed) throw new Error(`No topic in docs/options.md has the option "${missed.name}".`);
  return ORDER.flatMap((title) => [`## ${title}`, ...sections.find(([own]) => own === title).slice(1)]);
}

/** The members or the events, each once, with the elements that have it. */
function featureTable(elements, kind, heading) {
  return table(
    [heading, 'Meaning', 'Type', 'On'],
    once(elements.flatMap((element) => element[kind])).map((item) => {
      const owners = elements.filter((element) => has(element, kind, item.name));
      return [
        code(item.kind === 'method' ? `${item.name}()` : item.name),
        `${item.description}${item.readonly ? ' Read-only.' : ''}`,
        code(item.type?.text),
        owners.length === elements.length ? 'Every tag' : tags(owners),
      ];
    }),
  );
}

/** The generated part of docs/options.md. */
export function toMarkdown(manifest) {
  // The plainest element first.
  const elements = elementsOf(manifest).sort((a, b) => a.options.length - b.options.length);
  return [
    '## Tags',
    table(
      ['Tag', 'What it does', 'Class', 'Defined alone by'],
      elements.map((element) => [
        tags([element]),
        element.description,
        code(element.name),
        code(`squircle-brush/${element.tagName}`),
      ]),
    ),
    ...optionSections(elements),
    '## Members and events',
    featureTable(elements, 'members', 'Member'),
    featureTable(elements, 'events', 'Event'),
  ].join('\n\n');
}
