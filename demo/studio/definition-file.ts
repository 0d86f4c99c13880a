import { html, type PropertyValues, type TemplateResult } from 'lit';
import type { BrushDefinition } from '../../src/brush.js';
import { listing } from '../code/listing.js';
import { LightElement } from '../controls/light-element.js';
import { icon } from '../page/icons.js';
import type { State } from '../state/state.js';
import { plainWords, STUDIO_BRUSH, writeDefinition } from './definition.js';
import { download } from './files.js';
import { replaceBrush } from './replace-brush.js';

const LARGEST_FILE = 100_000; // Bytes; the fullest definition is a twentieth of that.

const NO_BRUSH = 'it is not a brush. Choose a file that Save has made';

/** @throws An error whose message says why the file cannot be the studio's brush. */
async function readFile(file: File): Promise<BrushDefinition> {
  if (file.size > LARGEST_FILE) throw new RangeError('it is too large to be a brush');
  const definition = await new Response(file).json().catch(() => undefined);
  if (typeof definition?.version !== 'number') throw new TypeError(NO_BRUSH);
  if (!['extends', 'ribbons', 'stamps'].some((name) => definition[name]?.length))
    throw new TypeError('it would draw nothing, as it has no ribbons or stamps and starts from no brush');
  return definition;
}

/** The definition as JSON, to save and to load. */
class DefinitionFile extends LightElement {
  static override properties = { state: { attribute: false }, problem: { state: true } };
  declare state: State;
  declare problem?: string;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('state')) this.problem = undefined;
  }

  #save(): void {
    download(`${STUDIO_BRUSH}.json`, 'application/json', `${writeDefinition(this.state.definition)}\n`);
  }

  async #load({ target }: Event): Promise<void> {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    if (!file) return;
    try {
      replaceBrush(await readFile(file));
    } catch (error) {
      this.problem = `${file.name} was not loaded: ${plainWords(error)}.`;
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
      ${listing('Brush definition', writeDefinition(this.state.definition))}
    </squircle-box>`;
  }
}

customElements.define('demo-definition', DefinitionFile);

export const definitionFile = (state: State): TemplateResult =>
  html`<demo-definition data-undo="tuner" .state=${state}></demo-definition>`;
