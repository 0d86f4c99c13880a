import { html, type TemplateResult } from 'lit';
import { copyButton } from '../controls/copy-button.js';
import { segments } from '../controls/segments.js';
import { INSTALL_PAGE } from '../page/masthead.js';
import type { Format, State } from '../state/state.js';
import { linkTo, update } from '../state/store.js';
import { codeFor, FORMATS, INSTALL, SCRIPT } from './formats.js';
import { listing } from './listing.js';

const LABELS = Object.fromEntries(Object.entries(FORMATS).map(([format, { label }]) => [format, label]));

export function codePanel(state: State): TemplateResult {
  const code = codeFor(state);
  return html`<squircle-box class="code">
    <div class="toolbar">
      ${segments('Code format', LABELS, state.format, (format) => update({ format: format as Format }))}
      ${copyButton('Copy link', () => linkTo())} ${copyButton('Copy code', () => code)}
    </div>
    ${listing('Code', code)}
    <p class="source">
      The package is not on npm yet. After <code>${INSTALL}</code>, the script is <code>${SCRIPT}</code>.
      <a href=${INSTALL_PAGE}>How to install</a>
    </p>
  </squircle-box>`;
}
