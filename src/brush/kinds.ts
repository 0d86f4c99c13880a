// The kinds of mark and fill. They stand apart from the code that draws them, so that an element can check its options before it has fetched that.

export const MARKS = [
  'box',
  'circle',
  'underline',
  'highlight',
  'strike-through',
  'crossed-off',
  'bracket',
  'check',
  'none',
] as const;

export type Mark = (typeof MARKS)[number];

export const FILLS = ['none', 'hatch', 'cross-hatch', 'zigzag', 'scribble', 'dots', 'wash', 'solid'] as const;

export interface Fill {
  kind: Exclude<(typeof FILLS)[number], 'none'>;
  /** Degrees, clockwise from the horizontal. */
  angle?: number;
  /** Pixels between lines or dots. */
  gap?: number;
}

/** The opacity of a fill that has no colour of its own. At this, text in the stroke's colour keeps a contrast of 4.5 to 1. */
export const FILL_TINT = 0.36;
/** The widest `gap`, in pixels. */
export const MOST_GAP = 1000;
