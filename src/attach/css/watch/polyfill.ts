import { InlineStyles } from './inline-styles.js';
import { supportScriptedShapes } from './scripted-shapes.js';
import { Sources } from './sources.js';

/** What must be kept from the start, in a browser that lacks `corner-shape` or `border-shape`. */
export interface Polyfill {
  sources: Sources;
  inline: InlineStyles;
}

export function startPolyfill(): Polyfill {
  const polyfill = { sources: new Sources(), inline: new InlineStyles() };
  supportScriptedShapes(polyfill.inline, polyfill.sources);
  return polyfill;
}
