// Builds the Custom Elements Manifest. Options become properties at run time, so a plain analyser cannot see
// them: their types and comments come from the type checker, and their spellings and defaults from the tables.
import { relative } from 'node:path';
import ts from 'typescript';
import { runnerImport } from 'vite';

/** @returns {Promise<import('custom-elements-manifest').Package>} */
export async function buildManifest() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram(
    ['src/index.ts'],
    ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
  );
  const checker = program.getTypeChecker();
  const tagMap = checker.resolveName('HTMLElementTagNameMap', undefined, ts.SymbolFlags.Interface, false);
  const tags = checker.getDeclaredTypeOfSymbol(tagMap).getProperties().filter(isOurs);
  const modules = await Promise.all(tags.map((tag) => describeModule(checker, tag)));
  return { schemaVersion: '1.0.0', modules: modules.sort((a, b) => a.path.localeCompare(b.path, 'en')) };
}

const fileOf = (symbol) =>
  relative('.', symbol.declarations[0].getSourceFile().fileName).replaceAll('\\', '/');
const isOurs = (symbol) => fileOf(symbol).startsWith('src/');
const load = async (file) => (await runnerImport(`./${file}`, { logLevel: 'silent' })).module;
const oneLine = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, ' ').trim();

/** The entry that defines a tag. */
async function describeModule(checker, tag) {
  const path = fileOf(tag).replace(/^src(.*)\.ts$/, 'dist$1.js');
  const element = await describeElement(checker, tag);
  const declaration = { name: element.name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [element],
    exports: [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: tag.name, declaration },
    ],
  };
}

async function describeElement(checker, tag) {
  const type = checker.getTypeOfSymbol(tag);
  const [table, { attributeNames, customProperties }] = await Promise.all([
    tableOf(checker, type.symbol),
    load('src/options/table.ts'),
  ]);
  const options = Object.entries(table).map(([name, row]) => ({
    name,
    row,
    facts: {
      ...describeValue(checker, type.getProperty(name)),
      default: row.default === undefined ? undefined : literal(row.default),
    },
  }));
  const others = type.getProperties().filter((member) => !(member.name in table) && isPublic(member));
  return {
    kind: 'class',
    name: type.symbol.name,
    customElement: true,
    tagName: tag.name,
    description: oneLine(type.symbol.getDocumentationComment(checker)),
    superclass: { name: 'LitElement', package: 'lit' },
    members: [
      ...options.map(({ name, row, facts }) => ({
        kind: 'field',
        name,
        ...facts,
        attribute: attributeNames(name, row)[0],
      })),
      ...others.map((member) => describeMember(checker, member)),
    ],
    attributes: options.flatMap(({ name: fieldName, row, facts }) =>
      attributeNames(fieldName, row).map((name) => ({ name, ...facts, fieldName })),
    ),
    cssProperties: options.flatMap(({ name, row, facts }) =>
      customProperties({ [name]: row }).map((name) => ({
        name,
        description: facts.description,
        default: row.default?.toString(),
      })),
    ),
    events: docTags(checker, type.symbol, 'fires'),
    slots: docTags(checker, type.symbol, 'slot'),
  };
}

/** The table in `class … extends boxElement({ table })`. */
async function tableOf(checker, element) {
  const [design] = element.valueDeclaration.heritageClauses[0].types[0].expression.arguments;
  const { initializer } = design.properties.find(({ name }) => name.text === 'table');
  const table = checker.getAliasedSymbol(checker.getSymbolAtLocation(initializer));
  return (await load(fileOf(table)))[table.name];
}

const modifiersOf = (member) => ts.getCombinedModifierFlags(member.declarations[0]);
const HIDDEN = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Override;
const isPublic = (member) =>
  isOurs(member) && !member.name.startsWith('#') && !(modifiersOf(member) & HIDDEN);
const literal = (value) => (typeof value === 'string' ? `'${value}'` : `${value}`);

/** A type spelt out, with its members in an order that does not depend on what the checker met first. */
function typeText(checker, type) {
  const members = (type.isUnion() ? type.types : [type])
    .filter(({ flags }) => !(flags & ts.TypeFlags.Undefined))
    .map((member) => (member.flags & ts.TypeFlags.BooleanLiteral ? 'boolean' : checker.typeToString(member)))
    .map((text) => text.replaceAll('"', "'"));
  const rank = (text) => `${/^[`']/.test(text) ? 2 : 1}${text}`;
  return [...new Set(members)].sort((a, b) => (rank(a) < rank(b) ? -1 : 1)).join(' | ');
}

function describeValue(checker, member) {
  const description = oneLine(member.getDocumentationComment(checker));
  if (!description) throw new Error(`${member.name} in ${fileOf(member)} needs a /** comment */.`);
  return { description, type: { text: typeText(checker, checker.getTypeOfSymbol(member)) } };
}

function describeMember(checker, member) {
  const { description, type } = describeValue(checker, member);
  const { name } = member;
  if (member.flags & ts.SymbolFlags.Method) return { kind: 'method', name, description };
  const readonly = Boolean(modifiersOf(member) & ts.ModifierFlags.Readonly) || undefined;
  return { kind: 'field', name, description, type, readonly };
}

/** Each `@kind {Type} name - description` on a class. The type and the name may be left out. */
function docTags(checker, symbol, kind) {
  return symbol
    .getJsDocTags(checker)
    .filter(({ name }) => name === kind)
    .map(({ text }) => {
      const [, type, name, description] = /^(?:\{(.*?)\} )?(\S*?) ?- (.*)/.exec(oneLine(text));
      return { name, description, type: type && { text: type } };
    });
}
