/** A module and its imports as one minified script. See `scripts/inline-worklets.js`. */
declare module '*?source' {
  const source: string;
  export default source;
}

/** The address of a file that runs a worklet's module. It throws where there is none. */
declare module '*?file' {
  export default function address(): string;
}
