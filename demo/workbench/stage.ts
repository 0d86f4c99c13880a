import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { clamp } from '../../src/geometry/vector.js';
import type { BrushBorder } from '../../src/index.js';
import { icon } from '../page/icons.js';
import { type Design, SIZES } from '../state/state.js';
import { setOption, update } from '../state/store.js';
import { ARROW_KEYS } from './arrow-keys.js';
import { sizeLabel } from './size-label.js';
import { specimen, specimenBeside } from './specimen.js';
import { tierName } from './tier-name.js';

const KEY_STEP = 10; // px

function resize(width: number, height: number): void {
  update({
    width: clamp(Math.round(width), ...SIZES.width),
    height: clamp(Math.round(height), ...SIZES.height),
  });
}

function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
  const grip = currentTarget as HTMLElement;
  const { offsetWidth, offsetHeight } = grip.parentElement!;
  grip.setPointerCapture(pointerId);
  // The box is centred, so it grows twice as fast as its corner moves.
  grip.onpointermove = (to) =>
    resize(offsetWidth + 2 * (to.clientX - clientX), offsetHeight + 2 * (to.clientY - clientY));
  grip.onlostpointercapture = () => (grip.onpointermove = null);
}

function nudge(event: KeyboardEvent, { width, height }: Design): void {
  const step = ARROW_KEYS[event.key];
  if (!step) return;
  event.preventDefault();
  resize(width + KEY_STEP * step[0], height + KEY_STEP * step[1]);
}

const grip = (design: Design): TemplateResult =>
  html`<button
    class="grip"
    aria-label="Resize the preview, by dragging or with the arrow keys"
    @pointerdown=${drag}
    @keydown=${(event: KeyboardEvent) => nudge(event, design)}
  >
    ${icon('resize')}
  </button>`;

function methodButton(method: 'show' | 'hide'): TemplateResult {
  const call = ({ target }: Event): unknown =>
    (specimenBeside(target as Element)!.subject as BrushBorder)[method]();
  return html`<button class="button small" data-squircle @click=${call}>${method}()</button>`;
}

function caption({ tag, options }: Design): TemplateResult {
  if (tag === 'brush-arrow') return html`<span>Drag either end, or move it with the arrow keys</span>`;
  return tierName((tier) => html`${options.tier ? 'Drawn by' : 'This browser picked'} <code>${tier}</code>`);
}

export function stage(design: Design): TemplateResult {
  const sized = design.tag !== 'squircle-popover';
  const isManual = design.tag.startsWith('brush-') && design.options.draw === 'manual';
  return html`<figure class="stage">
    <div class="mount" style=${styleMap({ width: `${design.width}px` })}>
      ${specimen(design, (open) => setOption('open', open ? 'true' : ''))} ${sized ? grip(design) : nothing}
    </div>
    ${isManual ? html`<div class="methods">${methodButton('show')} ${methodButton('hide')}</div>` : nothing}
    <figcaption>
      ${caption(design)}
      <span>${sized ? sizeLabel() : nothing}</span>
    </figcaption>
  </figure>`;
}
