import { html, nothing, type TemplateResult } from 'lit';
import { charts } from '../charts/charts.js';
import { cornerView } from '../corner/corner-view.js';
import { brushShelf } from '../gallery/brush-shelf.js';
import { gallery } from '../gallery/gallery.js';
import type { State } from '../state/state.js';
import { linkProblem, update } from '../state/store.js';
import { studio } from '../studio/studio.js';
import { workbench } from '../workbench/workbench.js';
import { masthead } from './masthead.js';

const section = (id: string, title: string, lead: string, content: unknown): TemplateResult =>
  html`<section id=${id} aria-labelledby="${id}-title">
    <header>
      <h2 id="${id}-title">${title}</h2>
      <p>${lead}</p>
    </header>
    ${content}
  </section>`;

const notice = (problem: string): TemplateResult =>
  html`<squircle-box class="notice" role="alert">
    <p><strong>This link is damaged, so it was not opened.</strong> ${problem}</p>
    <button class="button small" data-squircle @click=${() => update({})}>Dismiss</button>
  </squircle-box>`;

export const page = (state: State): TemplateResult =>
  html`${masthead}
    <main>
      ${linkProblem() ? notice(linkProblem()) : nothing}
      <section id="playground" aria-labelledby="playground-title" tabindex="-1" data-undo="workbench">
        <header>
          <h1 id="playground-title">Playground</h1>
          <p>Change anything, then take the code. This browser keeps your work.</p>
        </header>
        ${workbench(state)}
      </section>
      ${section('brushes', 'On the shelf', 'Each is drawn to fit its box, with no image to load. Pick one to try it: Back returns to your design.', brushShelf())}
      ${section('gallery', 'Everyday things', 'Use our tags, or add an attribute to the buttons and inputs you have.', gallery)}
      ${section('corner', 'A corner, up close', 'Why a squircle looks calmer than a rounded rectangle.', cornerView(state.smoothing))}
      ${section('studio', 'Brush studio', 'A brush is a few lines of JSON. Tune one, draw with it, and keep it.', studio(state))}
      ${section('charts', 'Outlines round data', 'Let the numbers say where the brush goes, and how hard it presses.', charts(state))}
    </main>
    <footer>
      <brush-border brush="pencil" sides="top" radius="0">
        <p>squircle-brush is free to use under the MIT licence.</p>
        <p>The squircles and strokes on this page are all its own.</p>
      </brush-border>
    </footer>`;
