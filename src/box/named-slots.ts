const slotsOf = new WeakMap<HTMLSlotElement, HTMLSlotElement[]>();

/**
 * Some libraries set `slot` on ordinary children, and a shadow root would hide those. This puts a slot for each name
 * beside the `main` one, where the first child of that name stands.
 */
export function showNamedChildren(main: HTMLSlotElement): void {
  const { host } = main.parentNode as ShadowRoot;
  const shown = [...host.childNodes].filter(
    (node) => node.nodeType === 1 || (node.nodeType === 3 && node.nodeValue!.trim()),
  );
  const names = [...new Set([...shown.map((node) => (node as Element).slot ?? ''), ''])];
  const before = slotsOf.get(main) ?? [main];
  if (names.join() === before.map(({ name }) => name).join()) return;
  for (const slot of before) if (slot !== main) slot.remove();
  const slots = names.map((name) =>
    name ? Object.assign(host.ownerDocument.createElement('slot'), { name }) : main,
  );
  slotsOf.set(main, slots);
  main.before(...slots.slice(0, names.indexOf('')));
  main.after(...slots.slice(names.indexOf('') + 1));
}
