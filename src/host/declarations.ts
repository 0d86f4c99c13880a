/** CSS values by property name. */
export type Declarations = Record<string, string>;

export const declare = (declarations: Declarations, priority = ''): string =>
  Object.entries(declarations)
    .map(([name, value]) => `${name}:${value}${priority};`)
    .join('');

/** Declarations that inherit each of the space-separated `names`. */
export const inherit = (names: string): string => names.replace(/\S+/g, '$&:inherit;');

export const isEmpty = (declarations: Declarations = {}): boolean => !Object.keys(declarations).length;

export function areSame(first: Declarations = {}, second: Declarations = {}): boolean {
  if (first === second) return true;
  const names = Object.keys(first);
  return names.length === Object.keys(second).length && names.every((name) => first[name] === second[name]);
}
