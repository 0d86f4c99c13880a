// Writes out the repeated parts of src/fallback.css.
import { allOptions, elementsOf } from './reference/read.js';

const EACH = /^( *)@each (\$\w+) in (.*) \{\n([^]*?)^\1\}\n/gm;

export function expandFallback(source, manifest) {
  const options = allOptions(elementsOf(manifest));
  function spellingsOf(name) {
    const option = options.find(({ attribute }) => attribute === name);
    if (!option) throw new Error(`src/fallback.css names "${name}", which is not an option.`);
    return option.spellings;
  }

  return source
    .replace(/\/\* build:[^]*?\*\/\s*/, '')
    .replace(EACH, (_, indent, variable, values, rules) =>
      values
        .split(', ')
        .map((value) => rules.replaceAll(variable, value).replace(/^ {2}/gm, ''))
        .join(''),
    )
    .replace(
      /\[option\|([\w-]+)(.*?)\]/g,
      (_, name, test) =>
        `:is(${spellingsOf(name)
          .map((spelling) => `[${spelling}${test}]`)
          .join(', ')})`,
    )
    .replace(/attr\(option\|([\w-]+)\)/g, (_, name) =>
      // The first spelling that is present counts.
      spellingsOf(name).reduceRight(
        (next, spelling) => `attr(${spelling} type(*)${next && `, ${next}`})`,
        '',
      ),
    );
}
