const SCRIPT = 'squircleBrushScript';
const ADDRESS = 'squircleBrushAddress';
const STOP = 'virtual:stop-off-the-page';
const STOP_CALL = 'squircleBrushStop();';

/** Under another name, the script may have been joined to others that cannot run in a worklet. */
const OWN_ADDRESS = `export default () => /.*squircle-brush[^/]*$/.exec(${ADDRESS})[0];`;

/**
 * A Vite plugin for the classic script, in place of `embedScripts`. The worker and the worklets run the same geometry
 * and brush code as the page, so rather than carry a second copy, the script hands them its own text or address.
 * For that, its function gets a name, its address, and a `return` where `src/classic.ts` says that only a page can go on.
 */
export const shareScript = () => ({
  name: 'share-script',
  enforce: 'pre',
  resolveId: (id) => (id === STOP ? `\0${STOP}` : null),
  load(id) {
    if (id === `\0${STOP}`) return STOP_CALL;
    if (id.endsWith('?source')) return { code: `export default \`(\${${SCRIPT}})({})\``, moduleType: 'js' };
    if (id.endsWith('?file')) return { code: OWN_ADDRESS, moduleType: 'js' };
  },
  // Each edit stays on its line, so that the source map still holds.
  renderChunk: (code) => ({
    code: code
      .replace(
        /function ?\(exports\)/,
        `function ${SCRIPT}(exports, ${ADDRESS} = globalThis.document?.currentScript?.src)`,
      )
      .replace(STOP_CALL, 'if (globalThis.registerPaint || globalThis.importScripts) return;'),
    map: null,
  }),
});
