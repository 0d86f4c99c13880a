// Completion data for editors.
import { allOptions, elementsOf } from './read.js';

const markdown = (value) => ({ kind: 'markdown', value });
const explain = (option) =>
  `${option.description}${option.default ? ` Default: \`${option.default}\`.` : ''}`;
const isFlag = ({ type }) => type.text === 'boolean';
const named = (words) => (words.length ? words.map((name) => ({ name })) : undefined);

/** The options that have a custom property, once each. These are the ones that an existing element takes. */
const sharedOptions = (elements) => allOptions(elements).filter(({ customProperty }) => customProperty);

const DATA_SQUIRCLE = {
  name: 'data-squircle',
  description: 'Gives this element smooth corners. Needs `squircle-brush/auto` or the classic script.',
  type: { text: 'boolean' },
  words: [],
};

/** Each attribute of each tag, and under `anywhere` those of an existing element. */
function attributesOf(manifest) {
  const elements = elementsOf(manifest);
  const spell = (option, name) => ({ ...option, name });
  return {
    tags: elements.map((element) => ({
      ...element,
      attributes: element.options.flatMap((option) => option.spellings.map((name) => spell(option, name))),
    })),
    anywhere: [
      DATA_SQUIRCLE,
      ...sharedOptions(elements).map((option) => spell(option, option.spellings.at(-1))),
    ],
  };
}

/** VS Code's `html.customData`. */
export function toHtmlData(manifest) {
  const { tags, anywhere } = attributesOf(manifest);
  const attribute = (option) => ({
    name: option.name,
    description: markdown(explain(option)),
    valueSet: isFlag(option) ? 'v' : undefined, // The editor's name for "takes no value".
    values: named(option.words),
  });
  return {
    version: 1.1,
    tags: tags.map(({ tagName, description, attributes }) => ({
      name: tagName,
      description: markdown(description),
      attributes: attributes.map(attribute),
    })),
    globalAttributes: anywhere.map(attribute),
  };
}

/** VS Code's `css.customData`. */
export const toCssData = (manifest) => ({
  version: 1.1,
  properties: sharedOptions(elementsOf(manifest)).map((option) => ({
    name: option.customProperty,
    description: markdown(explain(option)),
    values: named(option.words),
  })),
});

/** JetBrains' web-types. */
export function toWebTypes(manifest, { name, version }) {
  const { tags, anywhere } = attributesOf(manifest);
  const attribute = (option) => ({
    name: option.name,
    description: explain(option),
    value: { type: option.type.text, required: !isFlag(option) },
  });
  const symbol = ({ name, description, type }) => ({ name, description, type: type?.text });
  const elements = tags.map(({ tagName, description, attributes, options, members, events }) => ({
    name: tagName,
    description,
    attributes: attributes.map(attribute),
    js: { properties: [...options, ...members].map(symbol), events: events.map(symbol) },
  }));
  const properties = sharedOptions(tags).map((option) => ({
    name: option.customProperty,
    description: explain(option),
  }));
  return {
    name,
    version,
    'description-markup': 'markdown',
    contributions: { html: { elements, attributes: anywhere.map(attribute) }, css: { properties } },
  };
}
