// CSS maths, for what no browser can work out: a percentage of a size that is yet to come, or anything in Node.

/** The worth of one of a CSS unit, or `NaN` if it has none here. */
type UnitSize = (unit: string) => number;

type MathFunction = (...values: number[]) => number;

const ROUNDINGS: Record<string, MathFunction> = {
  up: Math.ceil,
  down: Math.floor,
  'to-zero': Math.trunc,
  nearest: Math.round,
};

/** Those that CSS and `Math` both have. Angles are radians in each. */
const SHARED = /^(min|max|abs|sign|pow|sqrt|hypot|exp|a?(sin|cos|tan)|atan2)$/;

const functions = (round = ROUNDINGS.nearest): Record<string, MathFunction | undefined> => ({
  __proto__: null!,
  '': (value, extra) => (extra === undefined ? value : NaN),
  clamp: (least, value, most) => Math.max(least, Math.min(value, most)),
  round: (value, step = 1) => round(value / Math.abs(step)) * Math.abs(step),
  mod: (value, step) => ((value % step) + step) % step,
  rem: (value, step) => value % step,
  log: (value, base = Math.E) => Math.log(value) / Math.log(base),
});

const CONSTANTS: Record<string, number> = {
  infinity: Infinity,
  '-infinity': -Infinity,
  pi: Math.PI,
  e: Math.E,
};

/** The value of one number, dimension or CSS math function. `NaN` if the text is anything else. */
export function calculate(text: string, unitSize: UnitSize): number {
  // The cap bounds the depth of the recursion below.
  const tokens = (text.length < 500 && text.match(/[a-z]*2?\(|[+-]?[\w.%]+(?:[+-]\w+)?|\S/g)) || [];
  const take = (...wanted: string[]): string | false => wanted.includes(tokens[0]!) && tokens.shift()!;

  function term(): number {
    const token = tokens.shift() ?? '';
    if (token.endsWith('(')) {
      const name = token.replace(/^calc|.$/g, '');
      const round = name === 'round' ? ROUNDINGS[tokens[0]!] : undefined;
      if (round) tokens.splice(0, 2);
      const argument = (unbounded: number): number => (name === 'clamp' && take('none') ? unbounded : sum());
      const values = [argument(-Infinity)];
      while (take(',')) values.push(argument(Infinity));
      const apply = SHARED.test(name) ? Math[name as 'min'] : functions(round)[name];
      return take(')') ? (apply?.(...values) ?? NaN) : NaN;
    }
    const [, digits, unit] = /^([+-]?\d*\.?\d+(?:e[+-]?\d+)?)([a-z]*|%)$/.exec(token) ?? [];
    // Constants and angles have a meaning only inside a function.
    if (!isFinite(+digits)) return tokens[0] ? +CONSTANTS[token] : NaN;
    if (unit === 'deg' && tokens[0] && !unitSize(unit)) return (+digits * Math.PI) / 180;
    return +digits * (!unit || unit === 'px' ? 1 : unitSize(unit));
  }
  function product(): number {
    let value = term();
    for (let sign; (sign = take('*', '/'));) value = sign === '*' ? value * term() : value / term();
    return value;
  }
  function sum(): number {
    let value = product();
    for (let sign; (sign = take('+', '-'));) value += sign === '+' ? product() : -product();
    return value;
  }

  const value = term();
  return tokens.length ? NaN : value;
}
