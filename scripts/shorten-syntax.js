import MagicString from 'magic-string';
import { parseSync, Visitor } from 'vite';

const STATICS = new Map([
  ['Math', ['max', 'min', 'abs', 'round', 'floor', 'ceil', 'sqrt', 'PI', 'sin', 'cos']],
  ['Object', ['assign', 'keys', 'entries', 'fromEntries', 'defineProperty']],
  ['Array', ['from', 'isArray']],
  ['JSON', ['stringify']],
]);

/**
 * A Vite plugin for the classic script, with savings that no minifier makes:
 * - A function that nothing above it in its module names, and that has no `this`, becomes an arrow.
 * - `[a, b] = [c, d]` in a declaration becomes `a = c, b = d`.
 * - The commonest of the built-in functions become variables.
 */
export const shortenSyntax = () => ({
  name: 'shorten-syntax',
  renderChunk(code, { fileName }) {
    const text = new MagicString(code);
    const { program } = parseSync(fileName, code);
    const lastNamed = new Map();
    const moduleStart = (at) => code.lastIndexOf('\n// src/', at);
    new Visitor({
      Identifier: ({ name, start }) => void lastNamed.set(name, start),
      FunctionDeclaration({ id, body, start, end, async, generator }) {
        if (
          lastNamed.get(id.name) > moduleStart(start) ||
          async ||
          generator ||
          /\b(this|arguments)\b/.test(code.slice(start, end))
        )
          return;
        text.update(start, id.end, `var ${id.name} = `).appendLeft(body.start, '=> ').appendLeft(end, ';');
      },
      'VariableDeclarator:exit'({ id, init, start, end }) {
        const [names, values] = [id.elements, init?.elements];
        if (!names || names.length !== values?.length) return;
        if (names.some((name, i) => name?.type !== 'Identifier' || values[i].type === 'SpreadElement'))
          return;
        text.overwrite(
          start,
          end,
          `${names.map(({ name }, i) => `${name} = ${text.slice(values[i].start, values[i].end)}`)}`,
        );
      },
      MemberExpression({ object, property, computed, start, end }) {
        if (!computed && STATICS.get(object.name)?.includes(property.name))
          text.update(start, end, `${object.name}$${property.name}`);
      },
    }).visit(program);
    // Inside the script's function, which is all that a worklet is given.
    for (const [owner, names] of STATICS) {
      const list = names.map((name) => `${name}: ${owner}$${name}`);
      text.appendLeft(code.indexOf('{') + 1, `var {${list}} = ${owner};`);
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
});
