import { html, type TemplateResult } from 'lit';
import { numberField } from '../controls/field.js';
import { CHART_RANGES, type State } from '../state/state.js';
import { update } from '../state/store.js';
import { band } from './band.js';
import { loops } from './loops.js';

const slider = (label: string, name: keyof typeof CHART_RANGES, state: State): TemplateResult =>
  numberField(label, state[name], CHART_RANGES[name], (value) => update({ [name]: value }));

export const charts = (state: State): TemplateResult =>
  html`<div class="charts">
    <squircle-box class="sheet">
      <h3>A loop round each cluster</h3>
      <code>enclose(points, { bandwidth: ${state.loopBandwidth}, share: ${state.loopShare} })</code>
      ${loops(state.loopBandwidth, state.loopShare)}
      <div class="fields">
        ${slider('bandwidth', 'loopBandwidth', state)} ${slider('share', 'loopShare', state)}
      </div>
    </squircle-box>
    <squircle-box class="sheet">
      <h3>A fit that shows its doubt</h3>
      <code>gaussianProcess for the line, likelihoodRegression for its width</code>
      ${band(state.traceScale)}
      <div class="fields">${slider('length scale', 'traceScale', state)}</div>
    </squircle-box>
  </div>`;
