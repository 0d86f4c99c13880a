import type { Layer } from '../tiers/tier.js';

/** A layer as it stands in the page. */
export interface Rendered {
  node: HTMLElement;
  css?: string;
  children: Rendered[];
}

/** Brings `rendered`, a run of children of `parent` that ends at `before`, into line with `layers`. */
export function render(
  parent: Node,
  rendered: Rendered[],
  layers: readonly Layer[] = [],
  before: Node | null = null,
): void {
  for (const { node } of rendered.splice(layers.length)) node.remove();
  layers.forEach(({ css, children }, i) => {
    const item = (rendered[i] ??= {
      node: parent.insertBefore(parent.ownerDocument!.createElement('div'), before),
      children: [],
    });
    if (item.css !== css) item.node.style.cssText = item.css = css;
    render(item.node, item.children, children);
  });
}
