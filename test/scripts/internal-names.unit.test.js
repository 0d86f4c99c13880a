import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { FLOATING_NAMES, INTERNAL_NAMES } from '../../scripts/internal-names.js';

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
const program = ts.createProgram(fileNames, options);
const [files, checker] = [program.getSourceFiles(), program.getTypeChecker()];
const isOurs = ({ fileName }) => !fileName.includes('node_modules');

/** The text of each node in `files` that `pick` returns. */
function textsIn(files, pick) {
  const texts = new Set();
  function visit(node) {
    texts.add(pick(node)?.text);
    if (!ts.isLiteralTypeNode(node)) ts.forEachChild(node, visit);
  }
  files.forEach(visit);
  return texts;
}

/** The members that `name` stands for, if it is a property's name where it is read, destructured, written or overridden. */
function membersOf(name) {
  const { parent } = name;
  const within = (type) =>
    (type?.isUnion() ? type.types : [type]).flatMap(
      (one) => (one && checker.getPropertyOfType(checker.getApparentType(one), name.text)) ?? [],
    );
  const typeOf = (node) => checker.getTypeAtLocation(node);
  if (!ts.isIdentifier(name) || (parent.propertyName ?? parent.name) !== name) return;
  if (ts.isPropertyAccessExpression(parent)) return within(typeOf(parent.expression));
  if (ts.isObjectBindingPattern(parent.parent)) return within(typeOf(parent.parent));
  const own = [checker.getSymbolAtLocation(name)];
  if (ts.isClassElement(parent))
    return own.concat(
      (parent.parent.heritageClauses ?? []).flatMap(({ types }) => types.map(typeOf).flatMap(within)),
    );
  if (!ts.isObjectLiteralExpression(parent.parent)) return;
  const call = parent.parent.parent;
  const assigned =
    ts.isCallExpression(call) && call.expression.getText() === 'Object.assign' && call.arguments[0];
  return own.concat(within(assigned ? typeOf(assigned) : checker.getContextualType(parent.parent)));
}

it("no shortened name ever means a member of the browser's or a library's, or one of unknown type", () => {
  const isForeign = ({ declarations = [] }) => !declarations.every((node) => isOurs(node.getSourceFile()));
  const theirs = textsIn(files.filter(isOurs), (node) => {
    const members = node.parent && membersOf(node);
    return members && (!members.length || members.some(isForeign)) ? node : undefined;
  });
  expect([...theirs]).toEqual(
    expect.arrayContaining(['offsetWidth', 'onload', 'willReadFrequently', 'connectedCallback']),
  );
  expect(INTERNAL_NAMES.filter((name) => theirs.has(name))).toEqual([]);
});

it('none is a property in a library that the script holds', async () => {
  const [{ code }] = await bundle("export * from 'lit'; export * from '@floating-ui/dom'");
  const isUsed = (name) => new RegExp(`[.{,}]${name}\\b`).test(code);
  expect(['requestUpdate', 'middlewareData'].every(isUsed)).toBe(true);
  expect(INTERNAL_NAMES.filter(isUsed)).toEqual([]);
});

it('none is spelt in a string, which would stay long', () => {
  const spelt = textsIn(files.filter(isOurs), (node) => (ts.isStringLiteralLike(node) ? node : undefined));
  expect(spelt).toContain('clippath');
  expect(INTERNAL_NAMES.filter((name) => spelt.has(name))).toEqual([]);
});

it('none is exported by a module that is fetched later, where it would stay long', () => {
  const exported = new Set();
  textsIn(files.filter(isOurs), (node) => {
    if (node.expression?.kind !== ts.SyntaxKind.ImportKeyword) return;
    const module = checker.getSymbolAtLocation(node.arguments[0]);
    for (const { name } of checker.getExportsOfModule(module)) exported.add(name);
  });
  expect(exported).toContain('EXTRAS');
  expect(INTERNAL_NAMES.filter((name) => exported.has(name))).toEqual([]);
});

it("none of Floating UI's is spelt in a string, or is the browser's or Lit's too", async () => {
  const [[floating], [lit]] = await Promise.all(
    ['@floating-ui/dom', 'lit'].map((name) => bundle(`export * from '${name}'`)),
  );
  const spelt = textsIn(
    [ts.createSourceFile('a.js', floating.code, ts.ScriptTarget.Latest), ...files.filter(isOurs)],
    (node) => (ts.isStringLiteralLike(node) ? node : undefined),
  );
  const builtIn = textsIn(
    files.filter((file) => program.isSourceFileDefaultLibrary(file)),
    (node) => (ts.isTypeElement(node) ? node.name : undefined),
  );
  expect([spelt.has('floating'), builtIn.has('offsetParent')]).toEqual([true, true]);
  expect(
    FLOATING_NAMES.filter((name) => spelt.has(name) || builtIn.has(name) || lit.code.includes(name)),
  ).toEqual([]);
});

it('none is in a type that an entry takes or gives', () => {
  const [names, seen] = [new Set(), new Set()];
  const isForeign = ({ declarations = [] }) => declarations.some((node) => !isOurs(node.getSourceFile()));
  const isHidden = ({ name, valueDeclaration: node }) =>
    /^(#|__)/.test(name) || (node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
  function visit(type) {
    if (!type || seen.has(type)) return;
    seen.add(type);
    type.types?.forEach(visit);
    if (type.isTypeParameter()) visit(type.getConstraint());
    if (!(type.flags & ts.TypeFlags.Object)) return;
    if (type.objectFlags & ts.ObjectFlags.Reference) checker.getTypeArguments(type).forEach(visit);
    if (type.symbol && isForeign(type.symbol) && !(type.objectFlags & ts.ObjectFlags.Mapped)) return;
    for (const member of type.getProperties().filter((one) => !isHidden(one) && !isForeign(one))) {
      names.add(member.name);
      visit(checker.getTypeOfSymbol(member));
    }
    visit(type.getStringIndexType());
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      signature.parameters.forEach((parameter) => visit(checker.getTypeOfSymbol(parameter)));
      visit(signature.getReturnType());
    }
  }
  for (const entry of files.filter((file) => isOurs(file) && /src\/[^/]*$/.test(file.fileName))) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(entry))) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      names.add(exported.name);
      visit(checker.getDeclaredTypeOfSymbol(symbol));
      visit(checker.getTypeOfSymbol(symbol));
    }
  }
  expect([...names]).toEqual(
    expect.arrayContaining(['bandwidth', 'dashArray', 'activeTier', 'multiline', 'fillGap']),
  );
  expect(INTERNAL_NAMES.filter((name) => names.has(name))).toEqual([]);
});

it('none is an option, a member of a tag, or a field of a brush, a config or an annotation', () => {
  const publicNames = textsIn(
    files.filter(({ fileName }) => /src\/(brush\/fields|attach\/config|annotate\/types)\.ts/.test(fileName)),
    (node) => node.name,
  );
  for (const [, name] of readFileSync('custom-elements.json', 'utf8').matchAll(/"name": "(\w+)"/g))
    publicNames.add(name);
  expect([...publicNames]).toEqual(expect.arrayContaining(['fillGap', 'overshoot', 'strokeWidth']));
  expect(INTERNAL_NAMES.filter((name) => publicNames.has(name))).toEqual([]);
});
