/** Our own shadow roots. Nothing in them is a reason to read anything. */
export const ownRoots = new WeakSet<Node>();

export const isElement = (node: unknown): node is HTMLElement => (node as Node | null)?.nodeType === 1;

/** The node and its ancestors as rendered, through slots and shadow roots. */
export function ancestryOf(start: Node): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | null = start; node;) {
    nodes.push(node);
    node =
      (node as Element).assignedSlot ??
      node.parentNode ??
      (node.nodeType === 11 ? (node as ShadowRoot).host : null);
  }
  return nodes;
}

/** The elements round a node as rendered, nearest first. */
export const elementsAbove = (node: Node): HTMLElement[] => ancestryOf(node).slice(1).filter(isElement);

/** The `display` of the nearest element round a node that has a box, and so lays the node out. */
export function displayAround(node: Node): string {
  for (const element of elementsAbove(node)) {
    const { display } = getComputedStyle(element);
    if (display !== 'contents') return display;
  }
  return '';
}
