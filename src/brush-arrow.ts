import { BrushArrow } from './elements/brush-arrow.js';
import { define } from './elements/option-element.js';

define('brush-arrow', BrushArrow);

export { BrushArrow };
export type { ArrowTarget } from './options/arrow.js';

declare global {
  interface HTMLElementTagNameMap {
    'brush-arrow': BrushArrow;
  }
  interface HTMLElementEventMap {
    drawn: Event;
  }
}
