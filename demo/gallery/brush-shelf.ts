import { html, type TemplateResult } from 'lit';
import { update } from '../state/store.js';
import { BUILT_IN } from '../studio/definition.js';
import { frame } from '../workbench/presets.js';

/** A colour that suits the medium on light and on dark. Without one, it takes the text's. */
const PIGMENTS: Record<string, string> = {
  pen: '#4469e0',
  marker: '#e8357f',
  spray: '#ec5423',
  bristle: '#16906f',
  watercolor: '#2b7fd4',
};

function swatch(brush: string): TemplateResult {
  const color = PIGMENTS[brush] ?? 'currentColor';
  return html`<li>
    <a href="#playground" @click=${() => update(frame(brush, { brush, color }))}>
      <brush-border brush=${brush} color=${color} seed=${brush}>${brush}</brush-border>
    </a>
  </li>`;
}

export const brushShelf = html`<ul class="shelf">
  ${BUILT_IN.map(swatch)}
</ul>`;
