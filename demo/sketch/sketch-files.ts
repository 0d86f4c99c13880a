import { html, type TemplateResult } from 'lit';
import type { BrushSketch } from '../../src/index.js';
import { LightElement } from '../controls/light-element.js';
import { update } from '../state/store.js';
import { download } from '../studio/files.js';
import { specimenBeside } from '../workbench/specimen.js';
import { cleanSvg } from './clean.js';
import { pictures } from './pictures.js';

const MOST_BYTES = 5e6;
const HINT = 'Paste or drop an SVG. It stays on your device.';

/** Takes an SVG that is pasted, dropped or chosen, for as long as it is in the page, and saves the sketch. */
class SketchFiles extends LightElement {
  static override properties = { problem: { state: true } };
  declare problem?: string;
  #listening?: AbortController;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const stage = this.closest('figure')!;
    stage.addEventListener('dragover', (event) => event.preventDefault(), { signal });
    stage.addEventListener('drop', (event) => this.#receive(event, event.dataTransfer), { signal });
    document.addEventListener('paste', (event) => this.#onPaste(event), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  /** What is pasted into a field is that field's. */
  #onPaste(event: ClipboardEvent): void {
    const isInField = (event.target as Element).matches?.(
      'textarea,input:not([type=file],[type=radio],[type=range])',
    );
    if (!isInField) this.#receive(event, event.clipboardData);
  }

  #receive(event: Event, data: DataTransfer | null): void {
    event.preventDefault();
    const text = data?.getData('text/plain') ?? '';
    void this.#take(text.includes('<svg') ? new Blob([text]) : (data?.files[0] ?? new Blob([])));
  }

  #onChoice({ target }: Event): void {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) void this.#take(input.files[0]);
    input.value = '';
  }

  async #take(file: Blob): Promise<void> {
    const isTooLarge = file.size > MOST_BYTES;
    const svg = isTooLarge ? undefined : cleanSvg(await file.text().catch(() => ''));
    this.problem = svg
      ? undefined
      : isTooLarge
        ? `Use an SVG of up to ${MOST_BYTES / 1e6} MB.`
        : 'That holds no SVG.';
    if (!svg) return;
    pictures.set('own', svg);
    update({ picture: 'own' });
  }

  async #save(): Promise<void> {
    const sketch = specimenBeside(this)!.subject as BrushSketch;
    download('sketch.svg', 'image/svg+xml', await sketch.toSvg());
  }

  protected override render(): TemplateResult {
    return html`<button
        class="button small"
        data-squircle
        @click=${() => this.querySelector('input')!.click()}
      >
        Open SVG
      </button>
      <input type="file" accept=".svg,image/svg+xml" hidden @change=${this.#onChoice} />
      <button class="button small" data-squircle @click=${this.#save}>Save sketch</button>
      <span role="status">${this.problem ?? HINT}</span>`;
  }
}

customElements.define('demo-sketch-files', SketchFiles);

export const sketchFiles = html`<demo-sketch-files></demo-sketch-files>`;
