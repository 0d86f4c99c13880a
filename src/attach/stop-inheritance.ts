import { customProperties, type Table } from '../options/table.js';

const registered = new WeakMap<Document, Set<Table>>();

/** No rule can single out an element with no marker, so options are stopped from inheriting for the whole document. */
export function stopInheritance(document: Document, table: Table): void {
  const done = registered.get(document) ?? new Set();
  if (done.has(table)) return;
  registered.set(document, done.add(table));
  for (const name of customProperties(table)) {
    try {
      document.defaultView!.CSS.registerProperty({ name, inherits: false });
    } catch {
      // It is registered already, or the browser cannot.
    }
  }
}
