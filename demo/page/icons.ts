import { html, type TemplateResult } from 'lit';

/** Stroked paths on a grid of 24. */
const PATHS = {
  bolt: 'M13.5 3 5.5 13.5H11L10.5 21l8-10.5H13z',
  chat: 'M12 4.5c5 0 8.5 3 8.5 7s-3.5 7-8.5 7q-1.2 0-2.3-.3L5 20l1-3.5c-1.6-1.3-2.5-3-2.5-5 0-4 3.5-7 8.5-7z',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  copy: 'M11 9h7q2 0 2 2v7q0 2-2 2h-7q-2 0-2-2v-7q0-2 2-2zM5 15q-1-.5-1-2V6q0-2 2-2h7q1.5 0 2 1',
  download: 'M12 4v11m-4.5-4.5L12 15l4.5-4.5M5 20h14',
  heart: 'M12 19.5C6 15.5 3.5 12.5 3.5 9.3 3.5 4.5 10 3.5 12 8c2-4.5 8.5-3.5 8.5 1.3 0 3.2-2.5 6.2-8.5 10.2z',
  leaf: 'M4.5 20c1.5-5 5-8.5 9.5-10.5M7 15.5C4 8 10 4 20 4c0 10-4 15.5-11.5 13.5',
  moon: 'M19.5 14.5A8 8 0 1 1 9.5 4.5a7.5 7.5 0 0 0 10 10z',
  music:
    'M9 17.5V6.5l10-2v11M9 17.5a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0zm10-2a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0z',
  pen: 'm4 20 1-4.5L16 4.5q1-1 2 0L19.5 6q1 1 0 2l-11 11zM14 6.5l3.5 3.5',
  play: 'M8 5.5v13l10.5-6.5z',
  redo: 'm15 5 4.5 4.5L15 14m4-4.5h-9a4.75 4.75 0 0 0 0 9.5h3',
  resize: 'M7 7l10 10M7 13V7h6m4 4v6h-6',
  sun: 'M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8zm0-5v1.5m0 15V21m9-9h-1.5m-15 0H3m15.4-6.4-1.1 1.1M6.7 17.3l-1.1 1.1m12.8 0-1.1-1.1M6.7 6.7 5.6 5.6',
  undo: 'M9 5 4.5 9.5 9 14M5 9.5h9a4.75 4.75 0 0 1 0 9.5h-3',
  upload: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M5 20h14',
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
