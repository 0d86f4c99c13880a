import { defineStudioBrush } from '../studio/definition.js';
import { PRESETS } from '../workbench/presets.js';
import { ABSENT, readLink, writeLink } from './link.js';
import type { State } from './state.js';

/** Safari throws past 100 history changes in 10 seconds, which a dragged slider would reach. */
const ADDRESS_DELAY = 150;

const watchers = new Set<(state: State) => void>();
let state: State = { ...ABSENT, ...PRESETS['brush-border'].Watercolour };
let timer: number | undefined;

/** What was wrong with the link that opened the page, until the first change. */
export let linkProblem = '';

defineStudioBrush(state.definition);
try {
  state = readLink(location.search) ?? state;
} catch (error) {
  linkProblem = (error as Error).message;
  defineStudioBrush(state.definition);
}

export function update(change: Partial<State>): void {
  if (change.definition) defineStudioBrush(change.definition);
  state = { ...state, ...change };
  linkProblem = '';
  watchers.forEach((watcher) => watcher(state));
  clearTimeout(timer);
  timer = setTimeout(() => history.replaceState(null, '', writeLink(state) + location.hash), ADDRESS_DELAY);
}

/** Blank text unsets the option. */
export function setOption(name: string, text: string): void {
  const entries = Object.entries({ ...state.options, [name]: text });
  update({ options: Object.fromEntries(entries.filter(([, text]) => text)) });
}

/** Calls `watcher` now, and after each change. */
export function watch(watcher: (state: State) => void): void {
  watchers.add(watcher);
  watcher(state);
}

/** A link to the present state, that opens at a section. */
export const linkTo = (section: string): string =>
  new URL(`${writeLink(state)}#${section}`, location.href).href;

// Back, after a jump to a section, lands on an address from before the latest changes.
addEventListener('popstate', () => timer && update({}));
