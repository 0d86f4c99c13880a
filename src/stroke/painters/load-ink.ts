import { addFile, loadWorklet } from '../../page/worklet.js';

/** Whether the worklet can paint yet: see `loadWorklet`. Unset until an entry has offered its file. */
export let inkReady: ((onLoad: () => void) => boolean) | undefined;

/**
 * The worklet comes from a file, since a policy that refuses `data:` images seldom allows `blob:` scripts. Vite copies
 * a file even for code that it drops, so only an entry that is never dropped may name it.
 */
export function offerInk(file: () => Promise<{ default(): string }>): void {
  inkReady = loadWorklet(async () => addFile((await file()).default()));
}
