import { html, type TemplateResult } from 'lit';
import { field } from '../controls/field.js';
import type { State } from '../state/state.js';
import { update } from '../state/store.js';
import { frame } from '../workbench/presets.js';
import './definition-file.js';
import { BUILT_IN, STUDIO_BRUSH } from './definition.js';
import './pad.js';
import { type Smoother, SMOOTHERS } from './smoothers.js';
import './tuner.js';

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
  const { definition, ink, smoother } = state;
  const tryOut = (): void => update(frame('My own brush', { brush: STUDIO_BRUSH, color: ink }));
  return html`<squircle-box class="sheet studio">
      <demo-pad .definition=${definition} ink=${ink} smoother=${smoother}></demo-pad>
      <div class="inspector">
        <div class="fields">${basics(state)}</div>
        <demo-tuner .definition=${definition}></demo-tuner>
      </div>
    </squircle-box>
    <div class="keepsakes">
      <demo-definition .definition=${definition}></demo-definition>
      <brush-border brush=${STUDIO_BRUSH} color=${ink} radius="32">
        <p>Your brush, as a border</p>
        <a class="button small" data-squircle href="#playground" @click=${tryOut}>Open in the playground</a>
      </brush-border>
    </div>`;
}
