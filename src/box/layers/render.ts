import type { Layer } from '../paint.js';

/** A layer as it stands in the page. */
export interface Rendered {
  node: HTMLElement;
  css: string;
  children: Rendered[];
}

/**
 * Moves the layers' declarations into rules, which the browser parses once for all elements. A clip for one size
 * stays inline, so that a resize needs no new style sheet. Each layer's id is `id` and its index.
 */
export const hoist = (layers: readonly Layer[] = [], id: string, rules: string[]): Layer[] =>
  layers.map(({ css, oneSize, children }, i) => {
    if (!oneSize) rules.push(`#${id + i}{${css}}`);
    return { css: oneSize ? css : '', children: hoist(children, `${id + i}-`, rules) };
  });

/** Brings `rendered`, a run of children of `parent` that ends at `before`, into line with `layers`. */
export function render(
  parent: Node,
  rendered: Rendered[],
  layers: readonly Layer[] = [],
  id: string,
  before: Node | null = null,
): void {
  while (rendered[layers.length]) rendered.pop()!.node.remove();
  layers.forEach(({ css, children }, i) => {
    const item = (rendered[i] ??= {
      node: parent.insertBefore(
        Object.assign(parent.ownerDocument!.createElement('div'), { id: id + i, className: 'sb-layer' }),
        before,
      ),
      css: '',
      children: [],
    });
    if (item.css !== css) item.node.style.cssText = item.css = css;
    render(item.node, item.children, children, `${id + i}-`);
  });
}
