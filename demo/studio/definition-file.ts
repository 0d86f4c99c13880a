import { html, type TemplateResult } from 'lit';
import type { BrushDefinition } from '../../src/brush.js';
import { listing } from '../code/listing.js';
import { LightElement } from '../controls/light-element.js';
import { icon } from '../page/icons.js';
import { update } from '../state/store.js';
import { readDefinition, STUDIO_BRUSH, writeDefinition } from './definition.js';
import { download } from './files.js';

const LARGEST_FILE = 100_000; // Bytes; the fullest definition is a twentieth of that.

/** The definition as JSON, to save and to load. */
class DefinitionFile extends LightElement {
  static override properties = { definition: { attribute: false }, problem: { state: true } };
  declare definition: BrushDefinition;
  declare problem?: string;

  #save(): void {
    download(`${STUDIO_BRUSH}.json`, 'application/json', `${writeDefinition(this.definition)}\n`);
  }

  async #load({ target }: Event): Promise<void> {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    if (!file) return;
    try {
      if (file.size > LARGEST_FILE) throw new RangeError('it is too large to be a brush');
      update({ definition: readDefinition(await file.text()) });
      this.problem = undefined;
    } catch (error) {
      const reason = error instanceof SyntaxError ? 'it is not JSON' : (error as Error).message;
      this.problem = `${file.name} was not loaded: ${reason.replace('squircle-brush: ', '')}.`;
    }
    input.value = ''; // So that the same file can be chosen again.
  }

  protected override render(): TemplateResult {
    return html`<squircle-box class="code">
      <div class="toolbar">
        <code>${STUDIO_BRUSH}.json</code>
        <label class="button small" data-squircle>
          ${icon('upload')} Load <input type="file" accept=".json,application/json" @change=${this.#load} />
        </label>
        <button class="button small" data-squircle @click=${this.#save}>${icon('download')} Save</button>
      </div>
      <p class="problem" role="alert">${this.problem}</p>
      ${listing('Brush definition', writeDefinition(this.definition))}
    </squircle-box>`;
  }
}

customElements.define('demo-definition', DefinitionFile);

export const definitionFile = (definition: BrushDefinition): TemplateResult =>
  html`<demo-definition .definition=${definition}></demo-definition>`;
