import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { INTERNAL_NAMES } from '../../scripts/internal-names.js';

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
const files = ts.createProgram(fileNames, options).getSourceFiles();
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

it('no shortened name is a member of anything in the browser or in a library that the script holds', () => {
  const theirs = textsIn(
    files.filter(({ fileName }) => /node_modules\/(typescript|@?lit|@floating-ui)/.test(fileName)),
    (node) => (ts.isTypeElement(node) || ts.isClassElement(node) ? node.name : undefined),
  );
  expect(theirs).toContain('offsetWidth').toContain('requestUpdate').toContain('middlewareData');
  expect(INTERNAL_NAMES.filter((name) => theirs.has(name))).toEqual([]);
});

it('none is spelt in a string, which would stay long', () => {
  const spelt = textsIn(files.filter(isOurs), (node) => (ts.isStringLiteralLike(node) ? node : undefined));
  expect(spelt).toContain('clippath');
  expect(INTERNAL_NAMES.filter((name) => spelt.has(name))).toEqual([]);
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
