import { html, type TemplateResult } from 'lit';
import { field } from '../controls/field.js';
import type { State } from '../state/state.js';
import { startAfresh, update } from '../state/store.js';
import { frame } from '../workbench/presets.js';
import { definitionFile } from './definition-file.js';
import { BUILT_IN, STUDIO_BRUSH } from './definition.js';
import { pad } from './pad.js';
import { type Smoother, SMOOTHERS } from './smoothers.js';
import { tuner } from './tuner.js';

const basics = ({ definition, ink, smoother }: State): TemplateResult[] => [
  field({
    kind: 'choice',
    label: 'start from',
    choices: BUILT_IN,
    value: definition.extends ?? '',
    set: (brush) => update({ definition: { version: 1, extends: brush } }),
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
    check: (text) => (/^#[\da-f]{6}$/i.test(text) ? undefined : 'Use six hex digits, such as #e2451c.'),
    set: (ink) => update({ ink }),
  }),
];

export function studio(state: State): TemplateResult {
  const { definition, ink } = state;
  const tryOut = (): void => startAfresh(frame('My own brush', { brush: STUDIO_BRUSH, color: ink }));
  return html`<squircle-box class="sheet studio">
      ${pad(state)}
      <div class="inspector">
        <div class="fields">${basics(state)}</div>
        ${tuner(definition)}
      </div>
    </squircle-box>
    <div class="keepsakes">
      ${definitionFile(definition)}
      <brush-border brush=${STUDIO_BRUSH} color=${ink} radius="32">
        <p>Your brush, as a border</p>
        <a class="button small" data-squircle href="#playground" @click=${tryOut}>Open in the playground</a>
      </brush-border>
    </div>`;
}
