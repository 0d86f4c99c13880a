// A module of its own, so that a bundler can split the brush engine off a page whose popovers use none.
import type { popoverOptions } from '../../options/popover.js';
import type { BoxController } from '../../box/controller.js';
import { Stroke } from '../../stroke/stroke.js';

export const strokeFor = (controller: BoxController<typeof popoverOptions>): Stroke =>
  new Stroke(
    controller.element,
    () => controller.invalidate(),
    ({ brush }) => Boolean(brush),
  );
