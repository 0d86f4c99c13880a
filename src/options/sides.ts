/** The physical sides, then the logical ones. Each four run clockwise from the top, in English text. */
export const SIDES = 'top right bottom left block-start inline-end block-end inline-start'.split(' ');

/** The computed styles that place logical sides. */
export interface Writing {
  writingMode: string;
  direction: string;
}

/** A named side as 0 to 3, clockwise from the top. */
export function physicalSide(name: string, { writingMode, direction }: Writing): number {
  const isVertical = /^(vertical|sideways)/.test(writingMode);
  const isReversed = (direction === 'rtl') !== (writingMode === 'sideways-lr');
  const blockStart = isVertical ? (writingMode.endsWith('rl') ? 1 : 3) : 0;
  const inlineStart = (isVertical ? 0 : 3) + (isReversed ? 2 : 0);
  return [0, 1, 2, 3, blockStart, inlineStart + 2, blockStart + 2, inlineStart][SIDES.indexOf(name)] % 4;
}

/** Whether a side is measured from its right or bottom end, as a logical one is where text starts there. */
export function isFromFarEnd(name: string, writing: Writing): boolean {
  if (!name.includes('-')) return false;
  const start = physicalSide(name.startsWith('block') ? 'inline-start' : 'block-start', writing);
  return start === 1 || start === 2;
}
