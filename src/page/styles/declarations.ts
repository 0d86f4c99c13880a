// Which declarations can change how a box is painted.

/** One that never does. */
const UNSEEN =
  /^\s*(transform|translate|scale|rotate|opacity|top|right|bottom|left|inset|(min-|max-)?(width|height)|margin|text-|cursor|visibility|will-|$)/;

/** One that reaches descendants too. */
export const INHERITED = /(^|;)\s*(--|all|color|fill|stroke|font|line-h|writing|direction|zoom|pointer)/;

/** The custom property of one of our options. */
export const OPTION = /--(squircle|brush|corner|ck-)/;

export const seenDeclarations = (text: string): string[] =>
  text.split(';').filter((one) => !UNSEEN.test(one));
