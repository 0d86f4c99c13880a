export function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the address after the click returns.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Several documents from `strokeToSvg` as one, whose view takes them all in. */
export function joinSvgs(documents: string[]): string {
  const roots = documents.map((text) =>
    new DOMParser().parseFromString(text, 'image/svg+xml').querySelector('svg')!,
  );
  const views = roots.map(({ viewBox }) => viewBox.baseVal);
  const left = Math.min(...views.map(({ x }) => x));
  const top = Math.min(...views.map(({ y }) => y));
  const width = Math.max(...views.map(({ x, width }) => x + width)) - left;
  const height = Math.max(...views.map(({ y, height }) => y + height)) - top;
  const [root, ...others] = roots;
  for (const other of others) root.append(...other.children);
  for (const [name, value] of Object.entries({
    width,
    height,
    viewBox: `${left} ${top} ${width} ${height}`,
  })) {
    root.setAttribute(name, String(value));
  }
  return new XMLSerializer().serializeToString(root);
}
