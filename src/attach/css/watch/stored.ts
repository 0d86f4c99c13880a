// A browser without `corner-shape` or `border-shape` has no place for it among a rule's or an element's declarations. So it is stored there
// as a custom property, which is observed, cloned and serialised as the real one would be.
import { type Declaration, MISSING } from '../syntax/declarations.js';

/** Goes before the property's own name. */
export const STORED = '--squircle-brush-';

/** Each overrides those before it. */
export function readStored(style: CSSStyleDeclaration): Declaration[] {
  return [...style]
    .filter((property) => property.startsWith(STORED) && MISSING.includes(property.slice(STORED.length)))
    .map((property) => ({
      name: property.slice(STORED.length),
      value: style.getPropertyValue(property).trim(),
      important: style.getPropertyPriority(property) !== '',
    }));
}

/** Stores declarations after those that are there. */
export function store(style: CSSStyleDeclaration, declarations: Declaration[]): void {
  for (const { name, value, important } of declarations) {
    // A property that is set again would keep its place.
    style.removeProperty(STORED + name);
    style.setProperty(STORED + name, value, important ? 'important' : '');
  }
}

/** Stores declarations from a text, which came before anything that a script has stored. */
export function storeFirst(style: CSSStyleDeclaration, declarations: Declaration[]): void {
  if (declarations.length) store(style, [...declarations, ...readStored(style)]);
}
