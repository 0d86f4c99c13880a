import type { Point } from '../outline.js';
import type { Subpath } from './path.js';
import { Pen } from './pen.js';

interface Command {
  /** `x` and `y` may be relative, `n` is any number and `f` a flag. */
  takes: string;
  draw(pen: Pen, values: number[]): void;
}

const pointsIn = (values: number[]): Point[] => values.flatMap((x, i) => (i % 2 ? [] : [[x, values[i + 1]]]));

const curve = (takes: string, method: 'curveTo' | 'smoothTo'): Command => ({
  takes,
  draw: (pen, values) => pen[method](pointsIn(values).slice(0, -1), pointsIn(values).at(-1)!),
});

const COMMANDS: Record<string, Command> = {
  M: { takes: 'xy', draw: (pen, [x, y]) => pen.moveTo([x, y]) },
  L: { takes: 'xy', draw: (pen, [x, y]) => pen.lineTo([x, y]) },
  H: { takes: 'x', draw: (pen, [x]) => pen.lineTo([x, pen.here[1]]) },
  V: { takes: 'y', draw: (pen, [y]) => pen.lineTo([pen.here[0], y]) },
  C: curve('xyxyxy', 'curveTo'),
  S: curve('xyxy', 'smoothTo'),
  Q: curve('xyxy', 'curveTo'),
  T: curve('xy', 'smoothTo'),
  A: {
    takes: 'nnnffxy',
    draw: (pen, [rx, ry, rotation, large, sweep, x, y]) =>
      pen.arcTo({ radii: [rx, ry], rotation, isLarge: large > 0, isClockwise: sweep > 0 }, [x, y]),
  },
  Z: { takes: '', draw: (pen) => pen.close() },
};

const LETTER = /[\s,]*([MLHVCSQTAZ])/iy;
const NUMBER = /[\s,]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/iy;
const FLAG = /[\s,]*([01])/y;

export const LARGEST_NUMBER = 1e9;

/** Where text stops being path data, and the number before that place if it is too large. */
export interface PathError {
  index: number;
  tooLarge?: number;
}

/** Reads SVG path data, up to its first error. `ends` are the points at which its commands end. */
export function readPathData(text: string): { subpaths: Subpath[]; ends: Set<Point>; error?: PathError } {
  const pen = new Pen();
  const { subpaths, ends } = pen;
  const end = text.trimEnd().length;
  let index = 0;
  function read(pattern: RegExp): string | undefined {
    pattern.lastIndex = index;
    const match = pattern.exec(text);
    if (match) index = pattern.lastIndex;
    return match?.[1];
  }

  for (let repeated = ''; index < end;) {
    const letter = read(LETTER) ?? repeated;
    const name = letter.toUpperCase();
    if (!letter || (name !== 'M' && !subpaths.length)) return { subpaths, ends, error: { index } };
    const values: number[] = [];
    for (const kind of COMMANDS[name].takes) {
      const digits = read(kind === 'f' ? FLAG : NUMBER);
      if (!digits) return { subpaths, ends, error: { index } };
      values.push(+digits + ((letter !== name && pen.here['xy'.indexOf(kind)]) || 0));
    }
    const tooLarge = values.find((value) => Math.abs(value) > LARGEST_NUMBER);
    if (tooLarge) return { subpaths, ends, error: { index, tooLarge } };
    COMMANDS[name].draw(pen, values);
    repeated = { M: 'L', m: 'l', Z: '', z: '' }[letter] ?? letter;
  }
  return { subpaths, ends };
}
