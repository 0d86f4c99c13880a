import { html, type TemplateResult } from 'lit';
import { icon } from './icons.js';
import { flipTheme } from './theme.js';

/** The playground is served from a folder of the site. */
const MANUAL = '../start.html';
export const INSTALL_PAGE = `${MANUAL}#install`;

const SECTIONS = {
  '#brushes': 'Shelf',
  '#gallery': 'Gallery',
  '#corner': 'Corner',
  '#studio': 'Studio',
  '#charts': 'Data',
};

const link = (href: string, name: string): TemplateResult =>
  html`<a href=${href}>
    <brush-border brush="pen" sides="bottom" radius="0" draw="hover" duration="250" seed=${name}
      >${name}</brush-border
    >
  </a>`;

export const masthead = html`<header class="masthead">
  <a class="wordmark" href="../"><squircle-box radius="30%" smoothing="1"></squircle-box>squircle-brush</a>
  <nav class="sections" aria-label="Sections">
    ${Object.entries(SECTIONS).map(([href, name]) => link(href, name))}
  </nav>
  <nav aria-label="Site">${link(INSTALL_PAGE, 'Install')} ${link(MANUAL, 'Manual')}</nav>
  <button
    class="button small quiet"
    data-squircle
    aria-label="Switch between light and dark"
    @click=${flipTheme}
  >
    ${icon('sun')}
  </button>
</header>`;
