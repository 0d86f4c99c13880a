// Pages style a custom element as a placeholder until it is `:defined`, and no event or mutation marks that moment.
import type { Host } from '../host/host.js';

const awaited = new Set<string>();

/** Has the element read again once the custom element that it is, or is in, has been defined. */
export function awaitDefinition({ element, page }: Host): void {
  const name = element.closest(':not(:defined)')?.localName;
  if (!name || awaited.has(name)) return;
  awaited.add(name);
  customElements.whenDefined(name).then(
    () => page!.styles.watchers.restyled(page!.document, true),
    () => {}, // It is a built-in element with an `is`.
  );
}
