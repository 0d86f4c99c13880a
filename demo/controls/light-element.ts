import { LitElement } from 'lit';

/** An element without a shadow root, so that the page's styles and `data-squircle` reach what it renders. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
