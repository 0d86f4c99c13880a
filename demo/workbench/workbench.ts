import { html, nothing, type TemplateResult } from 'lit';
import { codePanel } from '../code/panel.js';
import { segments } from '../controls/segments.js';
import type { State } from '../state/state.js';
import { startAfresh, work } from '../state/store.js';
import { TABLES, type Tag } from '../state/tags.js';
import { inspector } from './inspector.js';
import { PRESETS } from './presets.js';
import { stage } from './stage.js';
import { tiers } from './tiers.js';

const LABELS: Record<Tag, string> = {
  'squircle-box': 'Squircle',
  'brush-border': 'Brush border',
  'brush-arrow': 'Arrow',
  'brush-sketch': 'Sketch',
  'squircle-popover': 'Popover',
};

const presets = (tag: Tag): TemplateResult =>
  html`<div class="presets" role="group" aria-label="Starting points">
    <span aria-hidden="true">Try</span>
    ${Object.entries(PRESETS[tag]).map(
      ([name, design]) =>
        html`<button class="button small quiet" data-squircle @click=${() => startAfresh(design)}>
          ${name}
        </button>`,
    )}
  </div>`;

export const workbench = (state: State): TemplateResult =>
  html`<div class="toolbar">
      ${segments('Element', LABELS, state.tag, (tag: Tag) => work.switchTo(tag))} ${presets(state.tag)}
    </div>
    <squircle-box class="sheet bench"
      >${stage(state)} ${inspector(state)}
      ${'tier' in TABLES[state.tag] ? tiers(state) : nothing}</squircle-box
    >
    ${codePanel(state)}`;
