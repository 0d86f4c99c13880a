import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { BoxElement } from '../../src/elements/box-element.js';
import type { OptionElement } from '../../src/elements/option-element.js';
import { kebab } from '../../src/options/table.js';
import type { Design } from '../state/state.js';
import { TABLES } from '../state/tags.js';
import { draggableEnd } from './draggable-end.js';
import { ANCHOR_TEXT, declarations, markupOf } from './markup.js';

/** An arrow has no tier. */
type Subject = OptionElement & Partial<BoxElement>;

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
  onToggle?: (open: boolean) => void;
  /** It is made by hand, as a template can vary neither a tag nor an attribute's name. */
  subject?: Subject;

  #create(): Subject {
    const subject: Subject = document.createElement(this.design.tag);
    subject.addEventListener('toggle', ({ newState }) => this.onToggle?.(newState === 'open'));
    return subject;
  }

  protected override willUpdate(): void {
    const { tag, text } = this.design;
    const { options, style, ends } = markupOf(this.design);
    const subject = (this.subject = this.subject?.localName === tag ? this.subject : this.#create());
    subject.textContent = text;
    subject.style.cssText = ends ? '' : declarations(style).join('');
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
    return html`${anchor ? html`<button id=${anchor}>${ANCHOR_TEXT}</button>` : nothing}${this.subject}`;
  }
}

customElements.define('demo-specimen', Specimen);

/** `onToggle` hears a popover open and close. */
export const specimen = (design: Design, onToggle?: (open: boolean) => void): TemplateResult =>
  html`<demo-specimen .design=${design} .onToggle=${onToggle}></demo-specimen>`;

/** The specimen in the same figure as `element`. */
export const specimenBeside = (element: Element): Specimen | null | undefined =>
  element.closest('figure')?.querySelector<Specimen>('demo-specimen');
