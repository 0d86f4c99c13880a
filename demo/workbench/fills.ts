/** CSS for the preview's surface. A link names one of these, and never carries CSS of its own. */
export const FILLS = {
  none: {},
  paper: { background: '#fffdf8', color: '#1f1b16' },
  sun: { background: '#ffd95e', color: '#1f1b16' },
  night: { background: '#1b2040', color: '#ffffff' },
  ember: {
    background: 'linear-gradient(150deg, #f0641e, #c81e5b)',
    color: '#ffffff',
    'box-shadow': '0 20px 36px -16px #c81e5b99',
  },
  sea: {
    background: 'linear-gradient(150deg, #1787c9, #3a3fd0)',
    color: '#ffffff',
    'box-shadow': '0 20px 36px -16px #3a3fd099',
  },
} satisfies Record<string, Record<string, string>>;

export type Fill = keyof typeof FILLS;
