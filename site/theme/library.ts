// Only the front page uses the library itself. The manual's examples have frames of their own.

/** By what markup needs each. */
const ENTRIES: [RegExp, () => Promise<unknown>][] = [
  [/<squircle-box/, () => import('squircle-brush/squircle-box')],
  [/<brush-border/, () => import('squircle-brush/brush-border')],
  [/<brush-arrow/, () => import('squircle-brush/brush-arrow')],
  [/<brush-sketch/, () => import('squircle-brush/brush-sketch')],
  [/ data-(squircle|brush)/, () => import('squircle-brush/auto')],
];

const afterFrame = (): Promise<void> => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** Loads the entries that `markup` needs, a frame apart, so that a slow phone has no long task. */
export async function loadFor(markup: string): Promise<void> {
  for (const [pattern, load] of ENTRIES) {
    if (!pattern.test(markup)) continue;
    await load();
    await afterFrame();
  }
}
