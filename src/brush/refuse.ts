/** Throws an error that names the field and its value. */
export function refuse(field: string, wanted: string, value: unknown): never {
  const shown =
    typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new TypeError(`squircle-brush: ${field} must be ${wanted}, not ${shown.slice(0, 60)}`);
}

export function checkNumber(field: string, value: unknown, least: number, most: number): void {
  const whole = /(count|passes|cap|merge)$/.test(field);
  if (typeof value !== 'number' || !(value >= least && value <= most) || (whole && value % 1)) {
    refuse(field, `a ${whole ? 'whole ' : ''}number from ${least} to ${most}`, value);
  }
}
