/**
 * A Vite plugin for the classic script: makes each dynamic import a static one. The script holds them all anyway,
 * and otherwise the bundler wraps every module that they reach in a function, which costs bytes.
 */
export function importAtOnce() {
  return {
    name: 'import-at-once',
    transform(code, id) {
      const imports = [];
      const changed = code.replace(/\bimport\((["']\.[^)]*)\)/g, (_, path) => {
        imports.push(`import * as lazy${imports.length} from ${path};`);
        return `Promise.resolve(lazy${imports.length - 1})`;
      });
      if (imports.length && id.endsWith('.ts')) return { code: changed + imports.join(''), map: null };
    },
  };
}
