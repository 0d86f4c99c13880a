// Which blocks of code in the manual run on the site. A word after a fence's language changes that:
//
//   static     It does not run: it is a line of set-up, or a program for Node.
//   inline     It is HTML that runs in the page itself, not in a frame.
//   tailwind   It is HTML whose classes go through Tailwind.
import { createHash } from 'node:crypto';

const LANGUAGES = ['html', 'js', 'tsx', 'vue', 'svelte'];

/** `kind` is `static`, `inline`, or else says how its frame is built. `path` is that frame's, in `examples/`. */
export function fenceOf(info, code) {
  const [language, word] = info.trim().split(/ +/);
  const kind = word ?? (LANGUAGES.includes(language) ? language : 'static');
  const name = createHash('sha256').update(`${kind}\n${code}`).digest('hex').slice(0, 10);
  const path = kind === 'html' ? `${name}.html` : `${name}/index.html`;
  return { language, kind, code, name, path, hasFrame: kind !== 'static' && kind !== 'inline' };
}

export const fencesIn = (markdown) =>
  [...markdown.matchAll(/^```(.*)\n([^]*?)^```/gm)].map(([, info, code]) => fenceOf(info, code));
