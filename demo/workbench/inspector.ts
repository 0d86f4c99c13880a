import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { borderOptions, cornerOptions } from '../../src/options/box.js';
import { brushOptions, maskOptions } from '../../src/options/brush.js';
import type { Table } from '../../src/options/table.js';
import { field, numberField } from '../controls/field.js';
import { LightElement } from '../controls/light-element.js';
import { plain, segments } from '../controls/segments.js';
import { type Picture, PICTURES } from '../sketch/samples.js';
import { type Design, LONGEST_TEXT, SIZES, STAGE } from '../state/state.js';
import { update } from '../state/store.js';
import { TABLES } from '../state/tags.js';
import { type Fill, FILLS } from './fills.js';
import { optionFields } from './option-field.js';
import { type Shadow, SHADOWS } from './shadows.js';

const { mark, offset, sides, fill, fillColor, fillAngle, fillGap, ...rest } = brushOptions;
const { draw, drawAfter, duration, delay, progress, boil, ...hand } = rest;

const SHARED: Record<string, Table> = {
  Brush: hand,
  Mark: { mark, offset, sides, fill, fillColor, fillAngle, fillGap, ...maskOptions },
  Motion: { draw, drawAfter, duration, delay, progress, boil },
  Corners: cornerOptions,
  Border: borderOptions,
};

const ROOM = 13; // Rows that fit beside the preview.

/** The tag's option names by group. Its own options, which no other tag shares, come first. */
function groupsOf(table: Table): [string, string[]][] {
  if (Object.keys(table).length <= ROOM) return [['Options', Object.keys(table)]];
  const groupOf = (name: string): string =>
    Object.keys(SHARED).find((group) => name in SHARED[group]) ?? 'Place';
  return ['Place', ...Object.keys(SHARED)]
    .map((group): [string, string[]] => [group, Object.keys(table).filter((name) => groupOf(name) === group)])
    .filter(([, names]) => names.length);
}

const sizeFields = (design: Design): TemplateResult[] =>
  (['width', 'height'] as const).map((name) =>
    numberField(name, design[name], [SIZES[name][0], STAGE[name], 1], (size) => update({ [name]: size }), {
      limits: SIZES[name],
    }),
  );

const pictureField = ({ picture: value }: Design): TemplateResult =>
  field({
    kind: 'choice',
    label: 'picture',
    choices: Object.keys(PICTURES),
    value,
    set: (picture) => update({ picture: picture as Picture }),
  });

/** What is ordinary CSS and content, and no option. */
const boxFields = (design: Design): TemplateResult[] => [
  design.tag === 'brush-sketch'
    ? pictureField(design)
    : field({
        kind: 'text',
        label: 'text',
        value: design.text,
        check: (text) => (text.length > LONGEST_TEXT ? `Use up to ${LONGEST_TEXT} characters.` : undefined),
        set: (text) => update({ text }),
      }),
  field({
    kind: 'choice',
    label: 'background',
    choices: Object.keys(FILLS),
    value: design.fill,
    set: (fill) => update({ fill: fill as Fill }),
  }),
  field({
    kind: 'choice',
    label: 'shadow',
    choices: Object.keys(SHADOWS),
    value: design.shadow,
    set: (shadow) => update({ shadow: shadow as Shadow }),
  }),
  ...(design.tag === 'squircle-popover' ? [] : sizeFields(design)),
];

class Inspector extends LightElement {
  static override properties = { design: { attribute: false }, group: { state: true } };
  declare design: Design;
  declare group?: string;

  protected override render(): TemplateResult {
    const table = TABLES[this.design.tag];
    const groups = new Map(groupsOf(table));
    const titles = [...groups.keys(), 'Box'];
    const shown = this.group ?? titles[0];
    const names = groups.get(shown);
    const fields = names ? optionFields(names, this.design) : boxFields(this.design);
    return html`${segments('Option group', plain(titles), shown, (group) => (this.group = group))}
    ${keyed(shown, html`<div class="fields">${fields}</div>`)}`;
  }
}

customElements.define('demo-inspector', Inspector);

export const inspector = (design: Design): unknown =>
  keyed(design.tag, html`<demo-inspector class="inspector" .design=${design}></demo-inspector>`);
