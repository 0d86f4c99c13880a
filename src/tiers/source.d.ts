/** A module and its imports as one minified script. See `scripts/inline-worklets.js`. */
declare module '*?source' {
  const source: string;
  export default source;
}
