// The manifest, as the docs and the editor data want it.

/** The words that a type names, such as the tiers. */
const wordsOf = (type) => [...type.text.matchAll(/'(.+?)'/g)].map(([, word]) => word);

/** Each element, with `options`: one record an option, which holds all of its spellings. */
export function elementsOf(manifest) {
  return manifest.modules.map(({ declarations: [element] }) => ({
    ...element,
    members: element.members.filter(({ attribute }) => !attribute),
    options: element.members.filter(({ attribute }) => attribute).map((field) => optionOf(element, field)),
  }));
}

/** Each option once, as the first element that has it describes it. */
export const allOptions = (elements) =>
  elements
    .flatMap(({ options }) => options)
    .filter((option, i, all) => all.findIndex(({ name }) => name === option.name) === i);

function optionOf({ attributes, cssProperties }, field) {
  const spellings = attributes.filter(({ fieldName }) => fieldName === field.name).map(({ name }) => name);
  const longest = spellings.at(-1).replace('data-', '--');
  return {
    ...field,
    default: field.default?.replaceAll("'", ''),
    words: wordsOf(field.type),
    spellings,
    customProperty: cssProperties.find(({ name }) => name === longest)?.name,
  };
}
