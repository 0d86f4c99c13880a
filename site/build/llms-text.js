// The manual for language models, as llmstxt.org lays it out: an index, each page as Markdown, and all in one file.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sections, SUMMARY } from './pages.js';

const firstSentence = (text) =>
  text
    .replace(/\[(.*?)\]\(.*?\)/g, '$1')
    .split(/(?<=[.:]) /)[0]
    .replace(/:$/, '.');

export function writeLlmsText(outDir) {
  const write = (name, parts) => writeFileSync(join(outDir, name), `${parts.join('\n\n').trim()}\n`);
  const head = ['# squircle-brush', `> ${SUMMARY}`];
  const all = sections();
  const pages = all.flatMap(({ pages }) => pages);
  const entry = ({ name, title, lead }) => `- [${title}](${name}.md): ${firstSentence(lead)}`;
  for (const { name, text } of pages) write(`${name}.md`, [text]);
  write('llms.txt', [
    ...head,
    ...all.flatMap(({ title, pages }) => [`## ${title}`, pages.map(entry).join('\n')]),
  ]);
  write('llms-full.txt', [...head, ...pages.map(({ text }) => text.trim())]);
}
