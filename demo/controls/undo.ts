// Undo and redo. An element with `data-undo` names the part of the page whose steps the keys act on within it.
import { html, type TemplateResult } from 'lit';
import { icon } from '../page/icons.js';
import type { Steps } from '../state/steps.js';

type Action = 'undo' | 'redo';
type Part = 'workbench' | 'pad' | 'tuner';

const IS_APPLE = /Mac|iP(hone|ad)/.test(navigator.platform);

const ACTIONS = {
  undo: { label: 'Undo', keys: 'Control+Z Meta+Z', tip: IS_APPLE ? '⌘Z' : 'Ctrl+Z' },
  redo: { label: 'Redo', keys: 'Control+Shift+Z Meta+Shift+Z Control+Y', tip: IS_APPLE ? '⇧⌘Z' : 'Ctrl+Y' },
};

export function actionOf({
  key,
  code,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
}: KeyboardEvent): Action | undefined {
  if (altKey || !(ctrlKey || metaKey)) return;
  // On a keyboard with no Latin letters, the key's place counts.
  const letter = /^[ -~]$/.test(key) ? key.toUpperCase() : code.replace('Key', '');
  if (letter === 'Z') return shiftKey ? 'redo' : 'undo';
  if (letter === 'Y' && ctrlKey) return 'redo';
}

/** The keys act on the part that was last pressed or focused, since Safari gives a button no focus. */
export function listenForUndo(): void {
  let part: string | undefined = 'workbench';
  for (const type of ['pointerdown', 'focusin']) {
    document.addEventListener(type, ({ target }) => {
      const place = (target as Element).closest<HTMLElement>('[data-undo], section');
      if (place) part = place.dataset.undo;
    });
  }
  document.addEventListener('keydown', (event) => {
    const action = actionOf(event);
    if (!action || !part || event.defaultPrevented) return;
    event.preventDefault();
    document.getElementById(`${action}-${part}`)!.click();
  });
}

/** A button that runs out of steps is not `disabled`, which would drop the keyboard's focus. */
function button(action: Action, part: Part, isReady: boolean, act: () => void): TemplateResult {
  const { label, keys, tip } = ACTIONS[action];
  return html`<button
    id="${action}-${part}"
    class="button small quiet"
    data-squircle
    title="${label} (${tip})"
    aria-label="${label} in the ${part}"
    aria-keyshortcuts=${keys}
    aria-disabled=${!isReady}
    @click=${act}
  >
    ${icon(action)} <span>${label}</span>
  </button>`;
}

export const undoButtons = <Value>(part: Part, steps: Steps<Value>): TemplateResult =>
  html`<div class="undo">
    ${button('undo', part, steps.canUndo, () => steps.undo())}
    ${button('redo', part, steps.canRedo, () => steps.redo())}
  </div>`;
