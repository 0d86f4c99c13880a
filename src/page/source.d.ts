/** A module and its imports as one minified script. See `scripts/embed-scripts.js`. */
declare module '*?source' {
  const source: string;
  export default source;
}

/** The address of a file that runs a worklet's module. It throws where there is none. */
declare module '*?file' {
  export default function address(): string;
}

/** In the classic script, where that stops if it is running as a worker or a worklet. */
declare module 'virtual:stop-off-the-page' {}
