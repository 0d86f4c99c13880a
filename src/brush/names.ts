// The names stand apart from the brushes, so that an element can check its options before it has fetched any.

const BUILT_IN = [
  'bristle',
  'charcoal',
  'ink',
  'marker',
  'pen',
  'pencil',
  'spray',
  'watercolor',
  'crayon',
  'chalk',
  'oil-pastel',
  'nib',
  'sumi',
  'highlighter',
  'neon',
  'stitch',
  'monoline',
  'colored-pencil',
  'gouache',
  'impasto',
  'sponge',
  'splatter',
  'letterpress',
  'rope',
  'leaves',
  'stars',
] as const;

export type BuiltInName = (typeof BUILT_IN)[number];

/** The name of a built-in brush, or one given to `defineBrush`. */
export type BrushName = BuiltInName | (string & {});

export const knownNames = new Set<string>(BUILT_IN);

/** The names of the built-in brushes, then those given to `defineBrush`, in order. */
export const brushNames = (): string[] => [...knownNames];
