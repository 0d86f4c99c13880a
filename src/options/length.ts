/** The pixels in one of a CSS unit, or `NaN` if it is none. */
export type UnitSize = (unit: string) => number;

/** Pixels, given what 100% is. */
export type Length = (whole: number) => number;

const FUNCTIONS: Record<string, (...values: number[]) => number> = {
  '(': (value, extra) => (extra === undefined ? value : NaN),
  'min(': Math.min,
  'max(': Math.max,
  'clamp(': (least, value, most) => Math.max(least, Math.min(value, most)),
};

/** The value of one number, dimension or CSS math function. `NaN` if the text is anything else. */
export function calculate(text: string, unitSize: UnitSize): number {
  // The cap bounds the depth of the recursion below.
  const tokens = (text.length < 500 && text.match(/[a-z]*\(|[+-]?[\w.%]+(?:[+-]\d\w*)?|\S/g)) || [];
  const take = (...wanted: string[]): string | false => wanted.includes(tokens[0]!) && tokens.shift()!;

  function term(): number {
    const token = tokens.shift() ?? '';
    if (token.endsWith('(')) {
      const values = [sum()];
      while (take(',')) values.push(sum());
      return take(')') ? (FUNCTIONS[token.replace(/^calc/, '')]?.(...values) ?? NaN) : NaN;
    }
    if (/^[+-]?infinity$/.test(token)) return Number(token.replace('i', 'I'));
    const [, digits, unit] = /^([+-]?\d*\.?\d+(?:e[+-]?\d+)?)([a-z]*|%)$/.exec(token) ?? [];
    return isFinite(+digits) ? +digits * (!unit || unit === 'px' ? 1 : unitSize(unit)) : NaN;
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

/** Beyond any screen. `calc(infinity * 1px)` is a common way to write a pill, and ends up here. */
const FARTHEST = 1e7;

/** A length or percentage. A bare number is pixels. Below `least`, math is clamped and a plain value refused. */
export function parseLength(text: string, unitSize: UnitSize, least = -FARTHEST): Length | undefined {
  const sizes: Record<string, number> = { __proto__: null! }; // Kept, as a unit can be measured only now.
  const at: Length = (whole) =>
    calculate(text, (unit) => (unit === '%' ? whole / 100 : (sizes[unit] ??= unitSize(unit))));
  const bound = (value: number): number => Math.min(Math.max(value || 0, least), FARTHEST);
  const sample = at(100);
  if (isNaN(sample) || (!text.includes('(') && !(sample >= least && isFinite(sample)))) return;
  return text.includes('%') ? (whole) => bound(at(whole)) : () => bound(sample);
}
