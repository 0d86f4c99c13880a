/** The preview's `box-shadow`, by the name that a link gives. Blank leaves it to the background. */
export const SHADOWS = {
  '': undefined,
  none: 'none',
  soft: '0 6px 20px #00000033',
  lifted: '0 2px 4px #00000026, 0 24px 40px -12px #00000066',
  hard: '8px 8px 0 #e2451c',
  glow: '0 0 32px 4px #ffb800aa',
  ring: '0 0 0 6px #4f7cff66',
  inset: 'inset 0 4px 14px #00000059',
};

export type Shadow = keyof typeof SHADOWS;
