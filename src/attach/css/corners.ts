/**
 * The corners that each property sets, in the order of its values, by the words between `corner` and `shape`.
 * Four physical corners come clockwise from the top left, then four logical ones, from start-start to end-start.
 */
export const CORNERS: Record<string, number[] | undefined> = {
  '': [0, 1, 2, 3],
  'top-left-': [0],
  'top-right-': [1],
  'bottom-right-': [2],
  'bottom-left-': [3],
  'top-': [0, 1],
  'right-': [1, 2],
  'bottom-': [3, 2],
  'left-': [0, 3],
  'start-start-': [4],
  'start-end-': [5],
  'end-end-': [6],
  'end-start-': [7],
  'block-start-': [4, 5],
  'inline-end-': [5, 6],
  'block-end-': [7, 6],
  'inline-start-': [4, 7],
};
