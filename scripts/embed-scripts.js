import { basename } from 'node:path';
import { build } from 'vite';

/** A module and its imports as one minified script. `plugin` is told which files to watch. */
async function scriptOf(entry, plugin) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, target: 'es2022', lib: { entry, formats: ['iife'], name: 'script' } },
  });
  for (const file of output[0].moduleIds) plugin.addWatchFile(file);
  return output[0].code;
}

/**
 * A Vite plugin for code that runs off the page. `import source from './name.worklet.js?source'` gives that script as
 * a string, so it ships inside a user's bundle, and they host no extra file. With `?file` it is a file of its own,
 * named in the way that makes their bundler copy it. `copies` are scripts to put in the build, by file name.
 */
export const embedScripts = (copies = {}) => ({
  name: 'embed-scripts',
  enforce: 'pre',
  async buildStart() {
    for (const [fileName, entry] of Object.entries(copies))
      this.emitFile({ type: 'asset', fileName, source: await scriptOf(entry, this) });
  },
  async load(id) {
    const [, entry, kind] = /(.*)\?(source|file)$/.exec(id) ?? [];
    if (!entry) return;
    const source = await scriptOf(entry, this);
    const fileName = `worklets/${basename(entry, '.worklet.ts')}.js`;
    const value =
      kind === 'file'
        ? `() => import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', fileName, source })}`
        : JSON.stringify(source);
    return { code: `export default ${value}`, map: { mappings: '' }, moduleType: 'js' };
  },
});
