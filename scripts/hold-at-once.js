const NOTHING = '() => {}';

/** The modules that hand out code which is fetched on demand, as they would be if it were always there. */
const STAND_INS = {
  'box/load-last-resort.ts': `export * as lastResort from './last-resort.js';
    export const hasLastResort = () => true, useLastResort = ${NOTHING};`,
  'stroke/provided-extras.ts': `export * as extras from './extras.js';
    export const provideExtras = ${NOTHING};`,
  'stroke/load-extras.ts': `export const hasExtras = () => true, provideStandIns = ${NOTHING};`,
};

/**
 * A Vite plugin for the classic script, which holds that code from the start. Calls to it become plain calls, and
 * the checks for whether it has come drop out.
 */
export const holdAtOnce = () => ({
  name: 'hold-at-once',
  enforce: 'pre',
  load: (id) => STAND_INS[id.replace(/.*\/src\//, '')],
  transform(code, id) {
    if (!/\/src\/(box\/last-resort|stroke\/extras)\.ts$/.test(id)) return;
    return { code: code.replace(/export const (\w+) = \{/, 'export const $1 = 0; export {'), map: null };
  },
});
