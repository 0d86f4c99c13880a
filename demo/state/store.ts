import { defineStudioBrush } from '../studio/definition.js';
import { PRESETS } from '../workbench/presets.js';
import { ABSENT, readLink, writeLink } from './link.js';
import type { State } from './state.js';

/** Safari throws past 100 history changes in 10 seconds, which a dragged slider would reach. */
const ADDRESS_DELAY = 150;

const watchers = new Set<(state: State) => void>();
let state: State = { ...ABSENT, ...PRESETS['brush-border'].Watercolour };
let timer: number | undefined;
/** Each entry in the history belongs to one piece of work, which it names. Starting afresh begins another. */
let work: number = history.state ?? 0;
const setAside = new Map<number, State>();
history.replaceState(work, '');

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
  timer = setTimeout(writeAddress, ADDRESS_DELAY);
}

function writeAddress(): void {
  history.replaceState(work, '', writeLink(state) + location.hash);
}

/** For a link to the playground that replaces the design. Back then brings the last one again. */
export function startAfresh(change: Partial<State>): void {
  writeAddress();
  setAside.set(work, state);
  work = Date.now();
  // A link to the present address adds no entry by itself.
  if (location.hash === '#playground') history.pushState(work, '');
  update(change);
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

addEventListener('popstate', () => {
  const entry: number = history.state ?? work;
  history.replaceState(entry, '');
  // Back, after a jump to a section, lands on an address from before the latest changes.
  if (entry === work) return timer && update({});
  setAside.set(work, state);
  work = entry;
  // After a reload, only the address knows what it was.
  const kept = setAside.get(entry);
  if (kept) update(kept);
  else location.reload();
});
