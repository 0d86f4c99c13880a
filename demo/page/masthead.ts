import { html, type TemplateResult } from 'lit';
import type { State } from '../state/state.js';
import { update } from '../state/store.js';
import { icon } from './icons.js';

const SECTIONS = {
  gallery: 'Gallery',
  playground: 'Playground',
  corner: 'Corner',
  studio: 'Studio',
  charts: 'Data',
};

/** Goes to the scheme that the system does not use, or back. */
function flipTheme(theme: State['theme']): void {
  const [usual, other] = matchMedia('(prefers-color-scheme: dark)').matches
    ? (['dark', 'light'] as const)
    : (['light', 'dark'] as const);
  update({ theme: theme === 'auto' || theme === usual ? other : 'auto' });
}

export const masthead = ({ theme }: State): TemplateResult =>
  html`<header class="masthead">
    <p class="wordmark"><squircle-box radius="30%" smoothing="1"></squircle-box>squircle-brush</p>
    <nav aria-label="Sections">
      ${Object.entries(SECTIONS).map(
        ([id, name]) =>
          html`<a href="#${id}">
            <brush-border brush="pen" sides="bottom" radius="0" draw="hover" duration="250" seed=${id}
              >${name}</brush-border
            >
          </a>`,
      )}
    </nav>
    <button
      class="button small quiet"
      data-squircle
      aria-label="Switch between light and dark"
      @click=${() => flipTheme(theme)}
    >
      ${icon('sun')}
    </button>
  </header>`;
