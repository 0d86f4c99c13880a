// The build of `squircle-corners.js` takes this for `brushes.ts`. It runs when an element first asks for a stroke.
console.warn(
  'squircle-brush: squircle-corners.js has no brushes. To draw a stroke, load squircle-brush.js instead.',
);

export const brushing = null;
