import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { clamp } from '../../src/geometry/vector.js';
import type { BrushBorder } from '../../src/index.js';
import { undoButtons } from '../controls/undo.js';
import { icon } from '../page/icons.js';
import { sketchFiles } from '../sketch/sketch-files.js';
import { type Design, SIZES } from '../state/state.js';
import { update, work } from '../state/store.js';
import { triggerOf } from '../state/tags.js';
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

const replayButton = html`<button
  class="button small"
  data-squircle
  @click=${({ target }: Event) => specimenBeside(target as Element)!.replay()}
>
  ${icon('play')} Replay
</button>`;

const STILL = matchMedia('(prefers-reduced-motion: reduce)');

/** The ways to see the stroke drawn on, if the design has one that can be. */
function motionButtons({ tag, options }: Design): unknown {
  const isStroke = tag.startsWith('brush-');
  if (options.progress || !(isStroke || options.brush)) return nothing;
  if (options.draw === 'manual') return isStroke ? [methodButton('show'), methodButton('hide')] : nothing;
  if (options.draw === 'hover') return html`<p>Hover over it to draw it</p>`;
  return STILL.matches ? html`<p>No replay: your system asks for less motion</p>` : replayButton;
}

const TRIGGER_HINTS: Record<string, string> = {
  hover: 'Held open as you edit. Hover over the anchor to try it',
  click: 'Held open as you edit. Click the anchor to try it',
  manual: 'With a manual trigger, only the open switch opens it',
};

function caption(design: Design): TemplateResult {
  const { tag, options } = design;
  if (tag === 'brush-sketch') return sketchFiles;
  if (tag === 'brush-arrow') return html`<span>Drag either end, or move it with the arrow keys</span>`;
  if (tag === 'squircle-popover') return html`<span>${TRIGGER_HINTS[triggerOf(design)]}</span>`;
  return tierName((tier) => html`${options.tier ? 'Drawn by' : 'This browser picked'} <code>${tier}</code>`);
}

export function stage(design: Design): TemplateResult {
  const sized = design.tag !== 'squircle-popover';
  return html`<figure class="stage">
    <div class="methods">${undoButtons('workbench', work.designSteps)} ${motionButtons(design)}</div>
    <div class="mount" style=${styleMap({ width: `${design.width}px` })}>
      ${specimen(design)} ${sized ? grip(design) : nothing}
    </div>
    <figcaption>
      ${caption(design)}
      <span>${sized ? sizeLabel(design.width) : nothing}</span>
    </figcaption>
  </figure>`;
}
