/** The largest difference between two lists of numbers at any one place. */
export const largestStep = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
