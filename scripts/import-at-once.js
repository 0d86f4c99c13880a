import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

function exportsOf(path, importer) {
  if (path.includes('?')) return ['default'];
  const text = readFileSync(resolve(importer, '..', path.replace(/js$/, 'ts')), 'utf8');
  return [...text.matchAll(/^export (?:(?:const|function|class) (\w+)|\{ (.*) \})/gm)].flatMap(
    ([, name, list]) => name ?? list.split(', '),
  );
}

/**
 * A Vite plugin for the classic script: makes each dynamic import a static one. The script holds them all anyway,
 * and otherwise the bundler wraps every module that they reach in a function, and builds a namespace for each,
 * which costs bytes.
 */
export function importAtOnce() {
  return {
    name: 'import-at-once',
    transform(code, id) {
      if (!id.endsWith('.ts')) return;
      const imports = [];
      const changed = code.replace(/\bimport\(["'](\.[^)]*)["']\)/g, (_, path) => {
        const local = `lazy${imports.length}`;
        imports.push(`import * as ${local} from '${path}';`);
        return `Promise.resolve({${exportsOf(path, id).map((name) => `${name}: ${local}.${name}`)}})`;
      });
      if (imports.length) return { code: changed + imports.join(''), map: null };
    },
  };
}
