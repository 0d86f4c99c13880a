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

/** What an element says of its option where that is not what the table says. */
function exceptions(option, owners) {
  return owners.flatMap((element) => {
    const { description, default: preset } = element.options.find(({ name }) => name === option.name);
    if (description === option.description) return [];
    const otherDefault =
      preset === option.default ? '' : ` It has ${preset ? `the default ${code(preset)}` : 'no default'}.`;
    return `${code(option.attribute)} on ${tags([element])}: ${description}${otherDefault}`;
  });
}

/** One table for each set of elements that share options. */
function optionSections(elements) {
  const groups = new Map();
  for (const option of allOptions(elements)) {
    const owners = elements.filter((element) => has(element, 'options', option.name));
    const title = owners.length === elements.length ? 'every tag' : tags(owners);
    if (!groups.has(title)) groups.set(title, { owners, options: [] });
    groups.get(title).options.push(option);
  }
  return [...groups].flatMap(([title, { owners, options }]) => [
    `## Options of ${title}`,
    table(
      ['Attribute', 'Meaning', 'Takes', 'Default', 'Custom property'],
      options.map((option) => [
        code(option.attribute),
        option.description,
        takes(option),
        code(option.default),
        code(option.customProperty),
      ]),
    ),
    ...options.flatMap((option) => exceptions(option, owners)),
  ]);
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
