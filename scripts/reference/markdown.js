import { allOptions, elementsOf } from './read.js';

const code = (text) => (text ? `\`${text}\`` : '');
const list = (texts) => texts.map(code).join(', ');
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

function elementSection({ tagName, name, description, options, members, events, slots }) {
  return [
    `## \`<${tagName}>\``,
    description,
    `\`import 'squircle-brush/${tagName}'\` defines it alone. Its class is \`${name}\`.`,
    table(
      ['Option', 'Meaning', 'Takes', 'Default'],
      options.map((option) => [
        code(option.attribute),
        option.description,
        takes(option),
        code(option.default),
      ]),
    ),
    table(
      ['Member', 'Meaning', 'Type'],
      members.map(({ kind, name, description, type, readonly }) => [
        code(kind === 'method' ? `${name}()` : name),
        `${description}${readonly ? ' Read-only.' : ''}`,
        code(type?.text),
      ]),
    ),
    table(
      ['Event', 'Meaning', 'Type'],
      events.map(({ name, description, type }) => [code(name), description, code(type?.text)]),
    ),
    table(
      ['Slot', 'Meaning'],
      slots.map(({ name, description }) => [code(name) || 'Default', description]),
    ),
  ];
}

function spellingsSection(elements) {
  return [
    '## Every spelling',
    table(
      ['Attribute', 'Also', 'Property', 'Custom property'],
      allOptions(elements).map(({ spellings: [first, ...rest], name, customProperty }) => [
        code(first),
        list(rest),
        code(name),
        code(customProperty),
      ]),
    ),
  ];
}

/** The generated part of docs/options.md. */
export function toMarkdown(manifest) {
  // The plainest element first.
  const elements = elementsOf(manifest).sort((a, b) => a.options.length - b.options.length);
  return [...elements.flatMap(elementSection), ...spellingsSection(elements)].filter(Boolean).join('\n\n');
}
