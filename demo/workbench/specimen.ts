import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { BoxElement } from '../../src/elements/box-element.js';
import type { OptionElement } from '../../src/elements/option-element.js';
import { kebab } from '../../src/options/table.js';
import { showPicture } from '../sketch/pictures.js';
import { type Design, designOf, type Options } from '../state/state.js';
import { TABLES, triggerOf } from '../state/tags.js';
import { draggableEnd } from './draggable-end.js';
import { ANCHOR_TEXT, declarations, markupOf } from './markup.js';

/** An arrow has no tier. */
type Subject = OptionElement & Partial<BoxElement>;

/** What keeps a popover in sight while it is being designed. */
const heldOpen = (design: Design): Options =>
  design.tag === 'squircle-popover' && triggerOf(design) !== 'manual'
    ? { trigger: 'manual', open: 'true' }
    : {};

/** Shows a design. Its shadow root keeps the page's styles off the element, and a link's `for` off the page's ids. */
export class Specimen extends LitElement {
  static override properties = { design: { attribute: false } };
  static override styles = css`
    button {
      display: block;
      margin: auto;
      padding: 10px 18px;
      border: 1px dashed;
      border-radius: 12px;
      background: none;
      color: inherit;
      font: inherit;
    }

    .end {
      border-style: solid;
      border-radius: 16px;
      background: var(--sheet);
      color: var(--ink);
      cursor: grab;
      touch-action: none;
      user-select: none;
    }
  `;
  declare design: Design;
  /** It is made by hand, as a template can vary neither a tag nor an attribute's name. */
  subject?: Subject;
  /** Options that the preview has for now, and that are no part of the design. */
  #passing: Options = {};
  #shown = '';

  /** Draws the stroke on again, from the start. */
  replay(): void {
    this.#renew({ ...heldOpen(this.design), draw: 'load' });
  }

  #renew(passing: Options): void {
    [this.subject, this.#passing] = [undefined, passing];
    this.requestUpdate();
  }

  /** A popover that is held open closes when its anchor is used, as it would have, and then obeys its trigger. */
  #release({ type }: Event): void {
    const isClosing = (type === 'click') === (triggerOf(this.design) === 'click');
    // Not during this event, which would open the new one.
    if (this.#passing.open && isClosing) setTimeout(() => this.#renew({}));
  }

  protected override willUpdate(): void {
    const { tag, text } = this.design;
    const shown = JSON.stringify(designOf(this.design));
    if (shown !== this.#shown) {
      const passing = heldOpen(this.design);
      // One that its trigger has closed would stay closed, whatever its attribute says.
      if (this.subject?.localName !== tag || passing.open !== this.#passing.open) this.subject = undefined;
      [this.#shown, this.#passing] = [shown, passing];
    }
    const markup = markupOf(this.design);
    const options = { ...markup.options, ...this.#passing };
    const subject = (this.subject ??= document.createElement(tag));
    if (markup.picture) showPicture(subject, this.design.picture);
    else subject.textContent = text;
    subject.style.cssText = markup.ends ? '' : declarations(markup.style).join('');
    for (const name of Object.keys(TABLES[tag])) {
      if (options[name]) subject.setAttribute(kebab(name), options[name]);
      else subject.removeAttribute(kebab(name));
    }
  }

  protected override render(): TemplateResult {
    const { anchor, ends, style } = markupOf(this.design);
    if (ends) {
      const buttons = ends.map((end, i) => draggableEnd(end, i, this.design.places));
      return html`<div style=${styleMap(style)}>${buttons}${this.subject}</div>`;
    }
    const button = html`<button
      id=${anchor!}
      @click=${this.#release}
      @pointerleave=${this.#release}
      @blur=${this.#release}
    >
      ${ANCHOR_TEXT}
    </button>`;
    return html`${anchor ? button : nothing}${this.subject}`;
  }
}

customElements.define('demo-specimen', Specimen);

export const specimen = (design: Design): TemplateResult =>
  html`<demo-specimen .design=${design}></demo-specimen>`;

/** The specimen in the same figure as `element`. */
export const specimenBeside = (element: Element): Specimen | null | undefined =>
  element.closest('figure')?.querySelector<Specimen>('demo-specimen');
