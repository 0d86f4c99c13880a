import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { FILLS, MARKS } from '../../src/brush/kinds.js';
import type { Design, Options } from '../state/state.js';
import { BUILT_IN } from '../studio/definition.js';
import { pickLink } from '../workbench/pick-link.js';
import { frame } from '../workbench/presets.js';
import pigments from './pigments.json' with { type: 'json' };

/** A colour that suits the medium. Without one, it takes the text's. */
const PIGMENTS: Record<string, string> = pigments;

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
