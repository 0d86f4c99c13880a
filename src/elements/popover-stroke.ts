// A module of its own, so that a bundler can split the brush engine off a page whose popovers use none.
import type { popoverOptions } from '../options/popover.js';
import type { Dressing } from '../runtime/dressing.js';
import { Stroke } from '../runtime/stroke.js';

export const strokeFor = (dressing: Dressing<typeof popoverOptions>): Stroke =>
  new Stroke(
    dressing.element,
    () => dressing.invalidate(),
    ({ brush }) => Boolean(brush),
  );
