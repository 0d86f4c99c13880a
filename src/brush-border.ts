import { BrushBorder } from './elements/brush-border.js';
import { define } from './elements/option-element.js';

define('brush-border', BrushBorder);

export { BrushBorder };

declare global {
  interface HTMLElementTagNameMap {
    'brush-border': BrushBorder;
  }
  interface HTMLElementEventMap {
    drawn: Event;
  }
}
