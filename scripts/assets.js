// Adds to dist/ what is neither script nor types: the style sheets and completion data for editors.
import { readFileSync, writeFileSync } from 'node:fs';
import { expandFallback } from './fallback.js';
import { toCssData, toHtmlData, toWebTypes } from './reference/editors.js';
import { toTailwind } from './tailwind.js';

const read = (path) => readFileSync(path, 'utf8');
const manifest = JSON.parse(read('custom-elements.json'));
const files = {
  'fallback.css': expandFallback(read('src/fallback.css'), manifest),
  'tailwind.css': toTailwind(manifest),
  // TypeScript checks that even a bare import resolves.
  'fallback.css.d.ts': 'export {};\n',
  'tailwind.css.d.ts': 'export {};\n',
  'worker.d.ts': 'export {};\n',
  'vscode.html-custom-data.json': JSON.stringify(toHtmlData(manifest)),
  'vscode.css-custom-data.json': JSON.stringify(toCssData(manifest)),
  'web-types.json': JSON.stringify(toWebTypes(manifest, JSON.parse(read('package.json')))),
};

for (const [name, text] of Object.entries(files)) writeFileSync(`dist/${name}`, text);
