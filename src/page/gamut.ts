/** The computed colours that are not held to sRGB. */
const UNBOUNDED = /\b(?:(?:ok)?l(?:ab|ch)|color)\([^()]*\)/g;

/** The colours in some CSS text that may lie beyond sRGB. There are none on a screen that could not show them. */
export function wideColorsIn(text: string): string[] {
  const colors = text.match(UNBOUNDED);
  return colors && matchMedia('(color-gamut:p3)').matches ? colors : [];
}
