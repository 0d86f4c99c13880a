/**
 * Whether there is a real CSS engine to ask, and a screen to paint. Node and jsdom have no `CSS.supports`, and
 * happy-dom's, like most mocks, says yes to anything.
 */
export const inBrowser = Boolean(globalThis.CSS?.supports?.('top:0') && !CSS.supports('top:x'));
