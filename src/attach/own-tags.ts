/** Our own tags read their options themselves, and their roots hold nothing of the author's. */
export const OWN_TAGS = 'squircle-box,brush-border,brush-arrow,brush-sketch,squircle-popover';
