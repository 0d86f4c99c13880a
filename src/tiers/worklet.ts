declare const CSS: { paintWorklet: { addModule(url: string): Promise<void> } };

/**
 * Loads a paint worklet on first use. The returned function says whether it can paint yet; while it cannot,
 * `onLoad` is kept and called once if that changes. Where a content security policy refuses, it never does.
 */
export function loadWorklet(source: () => Promise<{ default: string }>): (onLoad: () => void) => boolean {
  let loaded = false;
  let loading: Promise<void> | undefined;
  const waiting = new Set<() => void>();

  async function load(): Promise<void> {
    const url = URL.createObjectURL(new Blob([(await source()).default], { type: 'text/javascript' }));
    await CSS.paintWorklet.addModule(url).finally(() => URL.revokeObjectURL(url));
    loaded = true;
    waiting.forEach((callback) => callback());
  }

  return (onLoad) => {
    if (!loading || waiting.size) waiting.add(onLoad);
    loading ??= load()
      .catch(() => {}) // The next tier is already drawing.
      .finally(() => waiting.clear());
    return loaded;
  };
}
