import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'vite';

/** The modules of dist/ that any test imports. */
function importedModules() {
  const sources = readdirSync('test', { recursive: true }).filter((name) => name.endsWith('.js'));
  const imports = sources.flatMap((name) => [
    ...readFileSync(`test/${name}`, 'utf8').matchAll(/'(?:\.\.\/)+dist\/([\w/-]+)\.js'/g),
  ]);
  return Object.fromEntries(imports.map(([, name]) => [name, `dist/${name}.js`]));
}

/** A plugin for the test runner. It serves dist/ in a few chunks, since hundreds of modules take seconds to load. */
export function bundledDist() {
  const chunks = new Map();
  return {
    name: 'bundled-dist',
    async serverStart() {
      const [{ output }] = await build({
        configFile: false,
        logLevel: 'error',
        build: {
          write: false,
          minify: false,
          lib: { entry: importedModules(), formats: ['es'] },
          rolldownOptions: { external: /^(lit|@floating-ui|react|vue|svelte)(\/|$)/ },
        },
      });
      for (const { fileName, code, source } of output) chunks.set(`/dist/${fileName}`, code ?? source);
    },
    serve: ({ path }) => chunks.get(path),
  };
}
