import { basename } from 'node:path';
import { build } from 'vite';

/**
 * A Vite plugin: `import source from './name.worklet.js?source'` gives that module and its imports as one
 * minified string, so a worklet ships inside the bundle and users host no extra file. With `?file` that string
 * is a file of its own, named in the way that makes a user's bundler copy it. `plugins` are for that build.
 */
export function inlineWorklets(plugins) {
  return {
    name: 'inline-worklets',
    enforce: 'pre',
    async load(id) {
      const [, entry, kind] = /(.*)\?(source|file)$/.exec(id) ?? [];
      if (!entry) return;
      const [{ output }] = await build({
        configFile: false,
        plugins,
        logLevel: 'warn',
        build: {
          write: false,
          target: 'es2022',
          lib: { entry, formats: ['iife'], name: 'worklet' },
        },
      });
      output[0].moduleIds.forEach((file) => this.addWatchFile(file));
      const source = output[0].code;
      const fileName = `worklets/${basename(entry, '.worklet.ts')}.js`;
      const file = kind === 'file' && this.emitFile({ type: 'asset', fileName, source });
      return {
        code: `export default ${file ? `() => import.meta.ROLLUP_FILE_URL_${file}` : JSON.stringify(source)}`,
        map: { mappings: '' },
        moduleType: 'js',
      };
    },
  };
}
