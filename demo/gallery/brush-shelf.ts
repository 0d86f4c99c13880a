import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { FILLS, MARKS } from '../../src/brush/kinds.js';
import type { Design, Options } from '../state/state.js';
import { BUILT_IN } from '../studio/definition.js';
import { pickLink } from '../workbench/pick-link.js';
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
  'colored-pencil': '#7a3fc0',
  gouache: '#d9603b',
  impasto: '#1f6fb8',
  sponge: '#12897a',
  splatter: '#d6245c',
  letterpress: '#a8322a',
  rope: '#b07d3e',
  leaves: '#3f8f3a',
  stars: '#e0a010',
};

/** A brush that suits the mark or the fill. Without one, it is the pen. */
const MEDIA: Record<string, string> = {
  circle: 'crayon',
  underline: 'ink',
  highlight: 'highlighter',
  'strike-through': 'pen',
  'crossed-off': 'pencil',
  bracket: 'nib',
  hatch: 'crayon',
  zigzag: 'marker',
  scribble: 'pencil',
  dots: 'bristle',
  wash: 'watercolor',
  solid: 'chalk',
};

const inkOf = (brush = 'pen'): Options => ({ brush, color: PIGMENTS[brush] ?? 'currentColor' });

/** A mark is for a word, so its box is little larger than one. */
const markOn = (mark: string): Design =>
  frame(mark, { ...inkOf(MEDIA[mark]), mark, radius: '6' }, { width: 48 + 16 * mark.length, height: 48 });

const SHELVES: Record<string, Design[]> = {
  Brushes: BUILT_IN.map((brush) => frame(brush, { ...inkOf(brush), seed: brush })),
  Marks: MARKS.filter((mark) => mark !== 'none').map(markOn),
  Fills: FILLS.filter((fill) => fill !== 'none').map((fill) => frame(fill, { ...inkOf(MEDIA[fill]), fill })),
};

function swatch(design: Design): TemplateResult {
  const { brush, color, seed, mark, fill } = design.options;
  // A translucent stroke sinks into a dark page.
  const shown = `light-dark(${color}, color-mix(in oklab, ${color}, white 30%))`;
  const sample = html`<brush-border
    brush=${brush}
    color=${shown}
    seed=${ifDefined(seed)}
    mark=${ifDefined(mark)}
    fill=${ifDefined(fill)}
    >${design.text}</brush-border
  >`;
  return html`<li>${pickLink(design, sample)}</li>`;
}

export const brushShelf = (): TemplateResult[] =>
  Object.entries(SHELVES).map(
    ([title, designs]) =>
      html`<h3 id="shelf-${title}">${title}</h3>
        <ul class="shelf ${title.toLowerCase()}" aria-labelledby="shelf-${title}">
          ${designs.map(swatch)}
        </ul>`,
  );
