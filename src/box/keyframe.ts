import type { Declarations } from './style.js';

/** The declarations as a Web Animation takes them. */
export const toKeyframe = (declarations: Declarations): Keyframe =>
  Object.fromEntries(
    Object.entries(declarations).map(([name, value]) => [
      name.startsWith('--') ? name : name.replace(/\b-(.)/g, (_, letter) => letter.toUpperCase()),
      value,
    ]),
  );
