const registered = new WeakMap<Document, Set<string>>();

/** No rule can single out an element with no marker, so options are stopped from inheriting for the whole document. */
export function stopInheritance(document: Document, names: string[]): void {
  const done = registered.get(document) ?? new Set();
  registered.set(document, done);
  for (const name of names) {
    try {
      if (!done.has(name) && done.add(name))
        document.defaultView!.CSS.registerProperty({ name, inherits: false });
    } catch {
      // The page has registered it, or the browser cannot.
    }
  }
}
