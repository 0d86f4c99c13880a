// Values that hide the author's, and cannot be seen. Each is one that no author would write, so that it is known when
// a script copies it back: see `read/copies.ts`. They are spelled as they are computed.

/** The faintest there is. An animation turns any colour that is wholly clear into plain `transparent`. */
export const NO_COLOR = 'rgba(255, 255, 255, 0.004)';
export const NO_SHADOW = 'rgba(0, 0, 0, 0) 0px 0.01px 0px 0px';
export const NO_RADIUS = '0.01px';
