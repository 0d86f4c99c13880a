import { define } from './elements/option-element.js';
import { SquirclePopover } from './elements/squircle-popover.js';

define('squircle-popover', SquirclePopover);

export { SquirclePopover };

declare global {
  interface HTMLElementTagNameMap {
    'squircle-popover': SquirclePopover;
  }
}
