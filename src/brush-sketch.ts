import { BrushSketch } from './elements/brush-sketch.js';
import { define } from './elements/option-element.js';

define('brush-sketch', BrushSketch);

export { BrushSketch };

declare global {
  interface HTMLElementTagNameMap {
    'brush-sketch': BrushSketch;
  }
  interface HTMLElementEventMap {
    drawn: Event;
  }
}
