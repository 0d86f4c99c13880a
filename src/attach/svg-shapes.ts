const warned = new WeakSet<Element>();

/**
 * Whether a brush that is asked for on this element is a matter for `<brush-sketch>`: a shape has no box to frame, and
 * a sketch takes the rules on its SVG for itself. It warns once for each SVG that is not in one.
 */
export function isLeftToSketch(element: Element, isByRule: boolean): boolean {
  const svg = (element as SVGElement).ownerSVGElement;
  if (svg === undefined) return false;
  const isSketched = element.closest('brush-sketch') !== null;
  if (!svg) return isSketched && isByRule;
  if (!isSketched && !warned.has(svg)) {
    warned.add(svg);
    console.warn(
      `squircle-brush: a brush on <${element.localName}> draws nothing by itself. Put its <svg> in a <brush-sketch>.`,
      element,
    );
  }
  return true;
}
