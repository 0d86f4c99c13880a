import { readdirSync, readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import { parseSync, Visitor } from 'vite';

/** Commonest first. Pairs of these gzip smaller than pairs with capitals. */
const LETTERS = [...'etnirasolcdfhpmgbwuv'];
const CANDIDATES = [
  ...'etnirasolcdfhpmgbwkjqzETNIRASOLCDFHPMGBWKJQZUVXY_$',
  ...LETTERS.flatMap((last) => LETTERS.map((first) => first + last)),
];

/** Calls `visit` with each property's name that is spelt as an identifier, and whether it is a shorthand. */
function eachProperty(fileName, code, visit) {
  const onNode = ({ computed, key, property = key, shorthand }) =>
    !computed && property.type === 'Identifier' && visit(property, shorthand);
  new Visitor({
    MemberExpression: onNode,
    Property: onNode,
    MethodDefinition: onNode,
    PropertyDefinition: onNode,
  }).visit(parseSync(fileName, code).program);
}

/** A short name for each of `names`. The commonest get the shortest, and none is a property in the source. */
function shortNamesFor(names) {
  const source = new URL('../src/', import.meta.url);
  const counts = new Map();
  for (const file of readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    eachProperty(file, readFileSync(new URL(file, source), 'utf8'), ({ name }) =>
      counts.set(name, (counts.get(name) ?? 0) + 1),
    );
  }
  const free = CANDIDATES.filter((name) => !counts.has(name));
  const commonestFirst = names.toSorted((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0));
  return new Map(commonestFirst.map((name, i) => [name, free[i]]));
}

/**
 * A Vite plugin that shortens these property names, which no user's minifier could. Builds with the same `names`
 * agree, as a page and its worklet must. The source maps keep the long ones.
 */
export function shortenNames(names) {
  let shortNames;
  return {
    name: 'shorten-names',
    renderChunk(code, { fileName }) {
      shortNames ??= shortNamesFor(names);
      const text = new MagicString(code);
      eachProperty(fileName, code, ({ name, start, end }, shorthand) => {
        const short = shortNames.get(name);
        if (short) text.update(start, end, shorthand ? `${short}: ${name}` : short, { storeName: true });
      });
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
    },
  };
}
