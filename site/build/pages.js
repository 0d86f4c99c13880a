// The pages of the manual, and their order.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const DOCS = resolve('docs');
/** Files that are served as they are. The build makes them all. */
export const PUBLIC = resolve('site/.vitepress/cache/public');

export const SUMMARY =
  'Web components for smooth iOS-style corners, and for frames, marks, arrows and sketches drawn in pencil, ink or paint.';

/** These speak of the source, so they stay in the repository. */
export const FOR_CONTRIBUTORS = ['architecture.md'];

const SECTIONS = {
  Start: ['start', 'recipes', 'frameworks', 'tailwind'],
  Corners: ['corners', 'border-shape', 'style-sheets', 'existing-elements', 'popover'],
  Drawing: ['brushes', 'marks', 'mask', 'animation', 'arrows', 'sketches', 'own-brush', 'export', 'waiting'],
  Reference: ['options', 'differences', 'tiers', 'policy', 'smoothing', 'kernels', 'performance'],
  'Moving here': ['rough-notation', 'cornerkit'],
};

export const isOurTag = (tag) => /^(squircle|brush)-/.test(tag);

export const textOf = (name) => readFileSync(join(DOCS, `${name}.md`), 'utf8').replaceAll('\r\n', '\n');

/** A page begins with its title, and then a paragraph that says what it is for. */
function pageOf(name) {
  const text = textOf(name);
  const [, title, lead] = /^# (.*)\n\n(.*)/.exec(text);
  return { name, text, title: title.replaceAll('`', ''), lead };
}

export const sections = () =>
  Object.entries(SECTIONS).map(([title, names]) => ({ title, pages: names.map(pageOf) }));

export const pageNames = ['index', ...Object.values(SECTIONS).flat()];
