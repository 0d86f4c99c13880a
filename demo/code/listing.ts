import { html, type TemplateResult } from 'lit';

/** Enough to colour the code that this page writes. The first kind to match wins. */
const TOKENS = {
  comment: /\/\/ .*|<!--.*-->/,
  name: /"\w+"(?=:)|[\w-]+(?=="|=\{|: )/,
  string: /"[^"]*"|'[^'\n]*'/,
  keyword: /<\/?[\w-]*>?|>|\b(?:import|export|function|return|const|from)\b/,
};

const KINDS = Object.keys(TOKENS);
const PATTERN = new RegExp(
  Object.values(TOKENS)
    .map(({ source }) => `(${source})`)
    .join('|'),
);

/** `split` gives plain text, then one slot for each kind, and so on. Every piece becomes a text node. */
const highlight = (code: string): unknown[] =>
  code.split(PATTERN).flatMap((text, i) => {
    const kind = KINDS[(i % (KINDS.length + 1)) - 1];
    return text ? [kind ? html`<span class=${kind}>${text}</span>` : text] : [];
  });

/** The last paragraph, which is the styling, is set apart so that it can stand beside the rest. */
export const listing = (label: string, code: string): TemplateResult =>
  html`<div class="listing" role="group" aria-label=${label}>
    ${code.split(/\n\n(?![^]*\n\n)/).map((part) => html`<pre><code>${highlight(part)}</code></pre>`)}
  </div>`;
