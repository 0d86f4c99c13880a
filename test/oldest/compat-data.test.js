// Holds the source to MDN's browser-compat-data, for the oldest versions that the README promises.
import { createRequire } from 'node:module';
import ts from 'typescript';
import { expect, test } from 'vitest';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');
const OLDEST = { chrome: 117, firefox: 129, safari: 17.4 };

/** What one of them lacks, and why the source may use it all the same. */
const ALLOWED = {
  'alignment-baseline': 'Read, and copied to a file only where the browser has it.',
  'corner-shape': 'Tested for, as `hasCornerShape`.',
  'border-shape': 'Tested for, as `hasBorderShape`, or only read.',
  '-webkit-app-region': 'A test for Blink.',
  '::-webkit-scrollbar': 'Only looked for.',
  'scrollbar-color': 'Without it a scrollbar keeps its track.',
  'backdrop-filter': 'Read and written with its prefix too.',
  'mask-image': 'Read with its prefix too.',
  'content-visibility': 'Only read.',
  'overflow-anchor': 'Turns off what Safari does not do.',
  'forced-color-adjust': 'Turns off what Safari does not do.',
  'position-anchor': 'Without it a popover is not printed.',
  'Element.currentCSSZoom': 'Taken as 1 where it is missing.',
  'StylePropertyMapReadOnly.get': 'Reached only through an optional call.',
  'HTMLButtonElement.commandForElement': 'Only read.',
  'CSSScopeRule.start': 'No such rule is met where it is missing.',
  'CSSScopeRule.end': 'The same.',
  'CSSImportRule.supportsText': 'Taken as empty where it is missing.',
  ':user-invalid': 'Inside `:is()`, which forgives it.',
};

const isIn = (version, { version_added: added, version_removed: removed, flags }) =>
  !flags && parseFloat(`${added}`.replace('≤', '')) <= version && !(parseFloat(removed) <= version);

/** The oldest browsers that lack a feature. With `prefix`, that spelling counts too. */
const lacking = (feature, prefix) =>
  Object.keys(OLDEST).filter((browser) => {
    const ways = [feature.__compat.support[browser]].flat();
    return !ways.some(
      (way) =>
        isIn(OLDEST[browser], way) && !way.alternative_name && [undefined, prefix].includes(way.prefix),
    );
  });

/** A member of the DOM or of a built-in object, unless it is called only if it is there. */
function* membersAt(node, checker) {
  const isDestructured = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
  if (!isDestructured && (!ts.isPropertyAccessExpression(node) || node.parent.questionDotToken)) return;
  const name = (node.propertyName ?? node.name).getText();
  const type = checker.getTypeAtLocation(isDestructured ? node.parent : node.expression).getNonNullableType();
  const declaration = checker.getApparentType(type).getProperty(name)?.declarations?.[0];
  if (!declaration?.getSourceFile().fileName.includes('/typescript/lib/')) return;
  // The data lists what a mixin declares under each interface that has it.
  const owners = [declaration.parent.name?.text, type.symbol?.name, 'Element'];
  for (const owner of owners.map((one) => one?.replace(/^Readonly|Constructor$|Object$(?<=.Object)/, ''))) {
    const members = data.api[owner] ?? data.javascript.builtins[owner];
    const feature = members?.[name] ?? members?.[`${name}_static`];
    if (feature?.__compat) return yield [`${owner}.${name}`, feature];
  }
}

/** The properties, their keywords and the pseudo-classes in a string. */
function* cssAt(node, prefixed) {
  const isText = ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
  if (!isText || ts.isImportDeclaration(node.parent)) return;
  const isKey = ts.isPropertyAssignment(node.parent) && node.parent.name === node;
  const text = isKey ? `${node.text}:${node.parent.initializer.text ?? ''}` : node.text;
  const uses = text.matchAll(/(?:^|[;{])([a-z-]+):([a-z-]*)|^([a-z]+-[a-z-]+)$/g);
  for (const [, declared, keyword, name = declared] of uses) {
    const property = data.css.properties[name];
    if (property) yield [name, property, prefixed(name)];
    // A keyword says nothing new of a property that is itself missing or prefixed.
    if (property?.[keyword] && !lacking(property).length)
      yield [`${name}: ${keyword}`, property[keyword], prefixed(name)];
  }
  for (const [whole, name] of text.matchAll(/(?<![\w-]):+([a-z-]+)/g))
    if (data.css.selectors[name]) yield [whole, data.css.selectors[name]];
}

/** Each feature that a browser lacks, with the browsers and a file that uses it. */
function findLacking() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const sources = fileNames.filter((name) => name.startsWith('src/'));
  const program = ts.createProgram(sources, options);
  const checker = program.getTypeChecker();
  const found = {};
  for (const file of sources.map((name) => program.getSourceFile(name))) {
    const prefixed = (name) => (file.text.includes(`-webkit-${name}`) ? '-webkit-' : undefined);
    const visit = (node) => {
      for (const [name, feature, prefix] of [...membersAt(node, checker), ...cssAt(node, prefixed)]) {
        const browsers = lacking(feature, prefix);
        if (browsers.length) found[name] = `${browsers.join(', ')}: ${file.fileName}`;
      }
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  return found;
}

test('the source uses nothing that the oldest browsers lack, but for what is allowed by name', () => {
  const found = findLacking();
  expect(
    Object.entries(found)
      .filter(([name]) => !ALLOWED[name])
      .map((one) => one.join(' in ')),
  ).toEqual([]);
  expect(
    Object.keys(ALLOWED).filter((name) => !found[name]),
    'no longer needed',
  ).toEqual([]);
});
