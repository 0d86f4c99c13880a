import { html, type TemplateResult } from 'lit';
import { LightElement } from '../controls/light-element.js';
import { icon } from '../page/icons.js';

/** It only shows the file's name. Nothing is read or sent. */
class DropZone extends LightElement {
  static override properties = { name: { state: true }, over: { state: true } };
  declare name?: string;
  declare over?: boolean;

  #take({ target }: Event): void {
    this.name = (target as HTMLInputElement).files?.[0]?.name;
  }

  protected override render(): TemplateResult {
    return html`<label>
      <squircle-box class="drop ${this.over ? 'over' : ''}" border-dash="9 7">
        ${icon(this.name ? 'check' : 'upload')}
        <strong>${this.name ?? 'Drop a file here'}</strong>
        <span>It stays on your device</span>
        <input
          type="file"
          @change=${this.#take}
          @dragenter=${() => (this.over = true)}
          @dragleave=${() => (this.over = false)}
          @drop=${() => (this.over = false)}
        />
      </squircle-box>
    </label>`;
  }
}

customElements.define('demo-drop-zone', DropZone);

export const dropZone = html`<demo-drop-zone></demo-drop-zone>`;
