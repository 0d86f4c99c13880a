// Plugins for markdown-it.
import { fenceOf } from './fences.js';
import { FOR_CONTRIBUTORS } from './pages.js';

/** The text of the heading that a token comes under. */
const headingOver = (tokens, index) =>
  tokens[tokens.findLastIndex(({ type }, i) => i < index && type === 'heading_open') + 1].content;

/** A heading's id as Git hosts make it, so that one link works in both places. */
export const slugify = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** Puts each example, running, above its code. */
export function liveExamples(markdown) {
  const { escapeHtml } = markdown.utils;
  const renderCode = markdown.renderer.rules.fence;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const token = tokens[index];
    const { language, kind, code, path, hasFrame } = fenceOf(token.info, token.content);
    token.info = language;
    const listing = renderCode(tokens, index, ...rest);
    if (kind === 'static') return listing;
    const title = escapeHtml(headingOver(tokens, index).replaceAll('`', ''));
    const result = hasFrame
      ? `<ExampleFrame path="${path}" title="${title}" />`
      : `<InlineExample :code="${escapeHtml(JSON.stringify(code))}" />`;
    return `<div class="example">${result}${listing}</div>`;
  };
}

/** A link to a file of the repository keeps its words, since the site does not have that file. */
export function unlinkRepositoryFiles(markdown) {
  const isOffSite = (href) => href.startsWith('../') || FOR_CONTRIBUTORS.includes(href.split('#')[0]);
  markdown.core.ruler.push('unlink-repository-files', ({ tokens }) => {
    for (const block of tokens.filter(({ children }) => children)) {
      let isInside = false;
      block.children = block.children.filter((token) => {
        if (token.type === 'link_open') isInside = isOffSite(token.attrGet('href'));
        return !(isInside && token.type.startsWith('link_'));
      });
    }
  });
}
