/** Values of `border-shape` that suit a box of any size. */
export const OUTLINES = {
  bubble:
    'shape(from 24px 0, hline to calc(100% - 24px), arc by 24px 24px of 24px cw, vline to calc(100% - 48px), ' +
    'arc by -24px 24px of 24px cw, hline to 76px, line by -40px 24px, line by 8px -24px, hline to 24px, ' +
    'arc by -24px -24px of 24px cw, vline to 24px, arc to 24px 0 of 24px cw, close)',
  ticket:
    'shape(from 0 0, hline to 100%, vline to calc(50% - 18px), arc by 0 36px of 18px, vline to 100%, ' +
    'hline to 0, vline to calc(50% + 18px), arc by 0 -36px of 18px, close)',
  tab:
    'shape(from 0 100%, arc by 20px -20px of 20px, vline to 20px, arc by 20px -20px of 20px cw, ' +
    'hline to calc(100% - 40px), arc by 20px 20px of 20px cw, vline to calc(100% - 20px), ' +
    'arc by 20px 20px of 20px, close)',
  blob:
    'shape(from 38% 7%, curve to 100% 42% with 72% -10% / 100% 10%, smooth to 62% 95% with 84% 86%, ' +
    'smooth to 0 62% with 0 100%, smooth to 38% 7% with 17% 20%, close)',
  wave:
    'shape(from 0 0, hline to 100%, vline to calc(100% - 12px), curve by -12.5% 0 with -6.25% 24px, ' +
    `${'smooth by -12.5% 0, '.repeat(7)}close)`,
};
