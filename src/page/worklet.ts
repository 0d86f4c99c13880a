declare const CSS: { paintWorklet: { addModule(url: string): Promise<void> } };

export const addFile = (url: string): Promise<void> => CSS.paintWorklet.addModule(url);

export function addText({ default: text }: { default: string }): Promise<void> {
  const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  return addFile(url).finally(() => URL.revokeObjectURL(url));
}

/**
 * Loads a paint worklet on first use. The returned function says whether it can paint yet; while it cannot,
 * `onLoad` is kept and called once if that changes. Where a content security policy refuses, it never does.
 */
export function loadWorklet(load: () => Promise<void>): (onLoad: () => void) => boolean {
  let loaded = false;
  let loading: Promise<void> | undefined;
  const waiting = new Set<() => void>();

  return (onLoad) => {
    if (!loading || waiting.size) waiting.add(onLoad);
    loading ??= load()
      .then(() => {
        loaded = true;
        waiting.forEach((callback) => callback());
      })
      .catch(() => {}) // The next tier is already drawing.
      .finally(() => waiting.clear());
    return loaded;
  };
}
