import { define } from './elements/option-element.js';
import { SquircleBox } from './elements/squircle-box.js';

define('squircle-box', SquircleBox);

export { SquircleBox };

declare global {
  interface HTMLElementTagNameMap {
    'squircle-box': SquircleBox;
  }
}
