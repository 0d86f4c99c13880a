// Writes custom-elements.json and the tables in docs/options.md. With --check it fails if either is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { buildManifest } from './reference/manifest.js';
import { toMarkdown } from './reference/markdown.js';

const PAGE = 'docs/options.md';
const MARK = '<!-- `npm run manifest` writes the rest of this page from the tables in src/options. -->';

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const manifest = await buildManifest();
const page = `${read(PAGE).split(MARK)[0]}${MARK}\n\n${toMarkdown(manifest)}`;
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  [PAGE]: await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (read(path) !== text) {
    console.error(`${path} is stale. Run \`npm run manifest\`.`);
    process.exitCode = 1;
  }
}
