const WORKLET = 'squircleBrushWorklet';
const SCRIPT = 'squircleBrushScript';
const STOP = '\0stop-in-a-worklet';
/** The script shortens the names in what it sends a worklet, so its paints must not be mistaken for the modules'. */
const PAINT_NAMES = /(?<!-)(squircle-parts|brush-ink)/g;
/** Under another name, the script may have been joined to others that cannot run in a worklet. */
const OWN_ADDRESS = `const src = document.currentScript?.src;
export default () => /.*squircle-brush[^/]*$/.exec(src)[0];`;

/**
 * A Vite plugin for the classic script, in place of `inlineWorklets`. The worklets run the same geometry and brush
 * code as the page, so rather than carry a second copy, the script hands a worklet its own text. Its function takes
 * the worklet's name, runs the pure modules first, and in a worklet returns before any that need a DOM.
 * Loaded into a worklet by its address, with no name, it runs the last of `files`.
 */
export function shareWorklets(files) {
  const nameOf = (id) => JSON.stringify(id.replace(/.*\/|\..*/g, ''));
  return {
    name: 'share-worklets',
    enforce: 'pre',
    resolveId: (id) => (id === STOP ? id : null),
    load(id) {
      if (id === STOP) return `${WORKLET}Return();`;
      if (id.endsWith('?source'))
        return { code: `export default \`(\${${SCRIPT}})({},${nameOf(id)})\``, moduleType: 'js' };
      if (id.endsWith('?file')) return { code: OWN_ADDRESS, moduleType: 'js' };
    },
    transform(code, id) {
      const imports = [...files.map((file) => `${process.cwd()}/${file}`), STOP].map(
        (file) => `import ${JSON.stringify(file)};`,
      );
      // Each edit stays on its line, so that the source map still holds.
      if (this.getModuleInfo(id)?.isEntry) return { code: imports.join('') + code, map: null };
      if (id.endsWith('.worklet.ts')) {
        return {
          code: code.replace(/^definePaint\(/m, `if (${WORKLET} === ${nameOf(id)}) $&`),
          map: null,
          moduleSideEffects: true,
        };
      }
    },
    renderChunk: (code) => ({
      code: code
        .replace(
          /function ?\((exports)\)/,
          `function ${SCRIPT}($1, ${WORKLET} = globalThis.registerPaint && ${nameOf(files.at(-1))})`,
        )
        .replace(PAINT_NAMES, '$&-classic')
        .replace(`${WORKLET}Return();`, `if (${WORKLET}) return;`),
      map: null,
    }),
  };
}
