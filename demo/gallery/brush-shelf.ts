import { html, type TemplateResult } from 'lit';
import { startAfresh } from '../state/store.js';
import { BUILT_IN } from '../studio/definition.js';
import { frame } from '../workbench/presets.js';

/** A colour that suits the medium. Without one, it takes the text's. */
const PIGMENTS: Record<string, string> = {
  pen: '#4469e0',
  marker: '#e8357f',
  spray: '#ec5423',
  bristle: '#16906f',
  watercolor: '#2b7fd4',
  crayon: '#e8491d',
  chalk: '#7f9bb0',
  'oil-pastel': '#1f7fc4',
  nib: '#8a5a34',
  highlighter: '#ffd900',
  neon: '#ff2fb0',
  stitch: '#c0392b',
  monoline: '#0b6b57',
};

function swatch(brush: string): TemplateResult {
  const color = PIGMENTS[brush] ?? 'currentColor';
  // A translucent stroke sinks into a dark page.
  const shown = `light-dark(${color}, color-mix(in oklab, ${color}, white 30%))`;
  return html`<li>
    <a href="#playground" @click=${() => startAfresh(frame(brush, { brush, color, seed: brush }))}>
      <brush-border brush=${brush} color=${shown} seed=${brush}>${brush}</brush-border>
    </a>
  </li>`;
}

export const brushShelf = html`<ul class="shelf">
  ${BUILT_IN.map(swatch)}
</ul>`;
