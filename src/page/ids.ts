// Options that name another element by its id.
import { quote } from '../options/text.js';

/** Milliseconds for which a missing id is taken to be on its way. */
export const ID_PATIENCE = 2000;

export const isSelector = (id: string): boolean => /^[#.[]/.test(id);

/** The element with this id in the same document or shadow root as `element`. */
export const findById = (element: Element, id: string): Element | undefined =>
  (element.getRootNode() as Partial<Document>).getElementById?.(id) ?? undefined;

/** Warns that the `option` of `element` names nothing. `wanted` is such as "an element". */
export function warnOfId(
  element: Element,
  option: string,
  id: string,
  wanted: string,
  property?: string,
): void {
  const isOutside = !findById(element, id) && element.ownerDocument.getElementById(id) !== null;
  const elsewhere = ` in the same shadow root${property ? `, or set ${property}` : ''}`;
  const hint = isSelector(id) ? ', not a selector' : isOutside ? elsewhere : '';
  console.warn(
    `<${element.localName}>: ${option} cannot be ${quote(id)}. Use the id of ${wanted}${hint}.`,
    element,
  );
}
