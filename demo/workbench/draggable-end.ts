import { html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { clamp } from '../../src/geometry/vector.js';
import type { Places } from '../state/state.js';
import { update } from '../state/store.js';
import { ARROW_KEYS } from './arrow-keys.js';
import type { EndMarkup } from './markup.js';

const KEY_STEP = 2; // Percent of the preview.

const tidy = (percentage: number): number => Math.round(10 * clamp(percentage, 0, 100)) / 10;

/** One of an arrow's two ends, which the pointer or the arrow keys move about the preview. */
export function draggableEnd({ id, text, style }: EndMarkup, index: number, places: Places): TemplateResult {
  function moveBy(across: number, down: number): void {
    const [x, y] = places[index];
    update({ places: places.with(index, [tidy(x + across), tidy(y + down)]) });
  }
  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    const end = currentTarget as HTMLElement;
    const { offsetWidth, offsetHeight } = end.parentElement!;
    end.setPointerCapture(pointerId);
    end.onpointermove = (to) =>
      moveBy((100 * (to.clientX - clientX)) / offsetWidth, (100 * (to.clientY - clientY)) / offsetHeight);
    end.onlostpointercapture = () => (end.onpointermove = null);
  }
  function nudge(event: KeyboardEvent): void {
    const step = ARROW_KEYS[event.key];
    if (!step) return;
    event.preventDefault();
    moveBy(KEY_STEP * step[0], KEY_STEP * step[1]);
  }
  return html`<button id=${id} class="end" style=${styleMap(style)} @pointerdown=${drag} @keydown=${nudge}>
    ${text}
  </button>`;
}
