import { getOrMake } from './cache.js';

const registered = new WeakMap<Document, Set<string>>();

/** Registers a custom property, once. The page may have done so already, or the browser may be unable to. */
export function registerProperty(document: Document, definition: PropertyDefinition): void {
  const names = getOrMake(registered, document, () => new Set());
  if (names.has(definition.name)) return;
  names.add(definition.name);
  try {
    document.defaultView!.CSS.registerProperty(definition);
  } catch {
    // It stays as it is.
  }
}

/** No rule can single out an element with no marker, so options are stopped from inheriting for the whole document. */
export function stopInheritance(document: Document, names: string[]): void {
  for (const name of names) registerProperty(document, { name, inherits: false });
}
