// Every browser test in every engine takes too long for CI. So unless `ENGINES` names some, a file runs only where
// its subject is hardest: boxes and style sheets where the library paints them itself, and most else in Chromium.
import { readdirSync } from 'node:fs';
import { engines } from './engines.js';

/** The first pattern that a file's path matches gives its engines. */
const HARDEST = [
  [
    /box\/parity|border-shape|sketch\/|plain-page|site\/pages|playground\/work|support\//,
    ['chromium', 'firefox', 'webkit'],
  ],
  [/css\/random|page\/print/, ['chromium', 'firefox']],
  [/box\/(like-a-div|live|options|other)|css\/tailwind|page\/(lazy|private)/, ['firefox']],
  [/stroke\/(text|beside-text|whole|enlarged)|arrow\/page|host\/any-order|popover-native/, ['firefox']],
  [/box\/|attach\/(css|existing|auto)|stroke\/(on-demand|phrases|layout|erased)|arrow\/ends/, ['webkit']],
  [/./, ['chromium']],
];

function enginesFor(file) {
  if (process.env.ENGINES) return engines;
  const [, hardest] = HARDEST.find(([pattern]) => pattern.test(file));
  const installed = hardest.filter((engine) => engines.includes(engine));
  return installed.length ? installed : engines.slice(0, 1);
}

/** The test files of one kind, `page` or `browser`, in groups by the engines that they run in. */
export function matrixOf(kind) {
  const groups = new Map();
  for (const name of readdirSync('test', { recursive: true })) {
    if (!name.endsWith(`.${kind}.test.js`)) continue;
    const file = `test/${name.replaceAll('\\', '/')}`;
    const key = enginesFor(file).join();
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }
  return [...groups].map(([name, files]) => ({ name, engines: name.split(','), files }));
}
