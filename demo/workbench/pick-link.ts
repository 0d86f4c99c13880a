import { html, type TemplateResult } from 'lit';
import type { Design } from '../state/state.js';
import { linkTo, startAfresh } from '../state/store.js';

function pick(event: MouseEvent, design: Design): void {
  // With one of these keys, the browser opens the link elsewhere.
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || event.button) return;
  event.preventDefault();
  startAfresh(design, '#playground');
  const bench = document.getElementById('playground')!;
  bench.scrollIntoView();
  bench.focus({ preventScroll: true });
}

/** A link that puts a design on the workbench, in this tab or in another. */
export const pickLink = (design: Design, content: unknown): TemplateResult =>
  html`<a href=${linkTo(design)} @click=${(event: MouseEvent) => pick(event, design)}>${content}</a>`;
