import { html, type TemplateResult } from 'lit';
import { toHex } from '../controls/color.js';
import { field } from '../controls/field.js';
import { undoButtons } from '../controls/undo.js';
import type { State } from '../state/state.js';
import { update, work } from '../state/store.js';
import { pickLink } from '../workbench/pick-link.js';
import { frame } from '../workbench/presets.js';
import { definitionFile } from './definition-file.js';
import { BUILT_IN, STUDIO_BRUSH } from './definition.js';
import { pad } from './pad.js';
import { replaceBrush, replacementNote } from './replace-brush.js';
import { type Smoother, SMOOTHERS } from './smoothers.js';
import { tuner } from './tuner.js';

const basics = ({ definition, ink, smoother }: State): TemplateResult[] => [
  field({
    kind: 'choice',
    label: 'start from',
    choices: BUILT_IN,
    value: definition.extends ?? '',
    set: (brush) => replaceBrush({ version: 1, extends: brush }),
  }),
  field({
    kind: 'choice',
    label: 'smooth with',
    choices: Object.keys(SMOOTHERS),
    value: smoother,
    set: (method) => update({ smoother: method as Smoother }),
  }),
  field({
    kind: 'color',
    label: 'ink',
    value: ink,
    check: (text) => (toHex(text) ? undefined : 'Use a colour, such as tomato or #e2451c.'),
    set: (text) => update({ ink: toHex(text) }),
  }),
];

export function studio(state: State): TemplateResult {
  const { definition, ink } = state;
  const border = frame('My own brush', { brush: STUDIO_BRUSH, color: ink });
  return html`<squircle-box class="sheet studio">
      ${pad(state)}
      <div class="inspector" data-undo="tuner">
        <div class="toolbar">
          <h3>Tuner</h3>
          ${undoButtons('tuner', work.tuningSteps)}
        </div>
        <div class="fields">
          ${basics(state)}
          <p class="aside" role="status">${replacementNote(definition)}</p>
        </div>
        ${tuner(definition)}
      </div>
    </squircle-box>
    <div class="keepsakes">
      ${definitionFile(state)}
      <brush-border brush=${STUDIO_BRUSH} color=${ink} radius="32">
        <p>Your brush, as a border</p>
        ${pickLink(border, html`<span class="button small" data-squircle>Open in the playground</span>`)}
      </brush-border>
    </div>`;
}
