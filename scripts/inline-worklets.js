import { build } from 'vite';

/**
 * A Vite plugin: `import source from './name.worklet.js?source'` gives that module and its imports as one
 * minified string, so a worklet ships inside the bundle and users host no extra file.
 */
export function inlineWorklets() {
  return {
    name: 'inline-worklets',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith('?source')) return;
      const [{ output }] = await build({
        configFile: false,
        logLevel: 'warn',
        build: {
          write: false,
          target: 'es2022',
          lib: { entry: id.slice(0, -'?source'.length), formats: ['iife'], name: 'worklet' },
        },
      });
      output[0].moduleIds.forEach((file) => this.addWatchFile(file));
      return {
        code: `export default ${JSON.stringify(output[0].code)}`,
        map: { mappings: '' },
        moduleType: 'js',
      };
    },
  };
}
