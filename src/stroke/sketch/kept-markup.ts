// What a sketch leaves to the browser, as markup that needs no page. It is written anew from a list of what draws, so no
// script, handler or link comes with it.
import { ID_PREFIX } from '../../brush/svg/file.js';
import { matrixText, shortNumber } from '../../brush/svg/text.js';
import type { Matrix } from '../../geometry/matrix.js';
import { isElement } from '../../page/ancestry.js';
import { escapeXml, htmlMarkup } from './html-markup.js';
import type { StyleOf } from './read/context.js';
import { styleOf } from './read/styles.js';

const ELEMENTS =
  /^(g|svg|symbol|use|path|rect|circle|ellipse|line|poly(line|gon)|image|text|tspan|textPath|marker|pattern|mask|clipPath|(linear|radial)Gradient|stop|filter|fe[A-Z]\w+)$/;

/** The properties that are written as attributes, and the value that each has in a file where nothing sets it. */
const INHERITED: Record<string, string> = {
  fill: '',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  stroke: '',
  'stroke-width': '',
  'stroke-opacity': '1',
  'stroke-dasharray': 'none',
  'stroke-dashoffset': '0px',
  'stroke-linecap': 'round',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': '4',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
  'clip-rule': 'nonzero',
  'paint-order': 'normal',
  visibility: 'visible',
  color: '',
  direction: 'ltr',
  'writing-mode': 'horizontal-tb',
  'font-family': '',
  'font-size': '',
  'font-weight': '400',
  'font-style': 'normal',
  'letter-spacing': 'normal',
  'text-anchor': 'start',
  'dominant-baseline': 'auto',
};
const OWN: Record<string, string> = {
  opacity: '1',
  filter: 'none',
  'clip-path': 'none',
  'alignment-baseline': 'auto',
  'text-decoration-line': 'none',
  'stop-color': 'rgb(0, 0, 0)',
  'stop-opacity': '1',
  'flood-color': 'rgb(0, 0, 0)',
  'flood-opacity': '1',
};
const LEFT_OUT = /^(on|data-|aria-|xmlns|(id|class|style|href|tabindex|role)$)|:(?!space)/i;
const PICTURE_ADDRESS = /^(https?:|data:image\/)/;

export class KeptWriter {
  readonly #ids = new Map<Element, string>();
  #definitions = '';

  /** `toSketch` takes the viewport's points to the sketch's. */
  constructor(private readonly toSketch: Matrix) {}

  /** What the elements so far refer to. */
  get definitions(): string {
    return this.#definitions;
  }

  /** `matrix` is the element's own. */
  write(element: Element, matrix: Matrix): string {
    if (element.localName === 'foreignObject') return htmlMarkup(element, matrix, this.toSketch);
    return `<g transform="${matrixText(matrix)}">${this.#element(element, undefined, true)}</g>`;
  }

  /** With no `parent`, it says all that it would inherit. One that `isPlaced` has been given its transform. */
  #element(element: Element, parent?: StyleOf, isPlaced = false, id = ''): string {
    const isGroup = /^(a|switch)$/.test(element.localName) || (isPlaced && element.localName === 'svg');
    const name = !isGroup ? element.localName : element.closest('text') ? 'tspan' : 'g';
    const style = styleOf(element);
    if (!ELEMENTS.test(name) || (style('display') === 'none' && !id)) return '';
    const attributes = new Map([...this.#attributesOf(element), ...this.#stylesOf(element, style, parent)]);
    if (isPlaced) attributes.delete('transform');
    if (id) attributes.set('id', id);
    const text = Array.from(
      attributes,
      ([key, value]) => ` ${key}="${this.#withOwnIds(element, value, key === 'id')}"`,
    );
    const children = Array.from(element.childNodes, (node) =>
      isElement(node)
        ? this.#element(node, style)
        : node.nodeType === Node.TEXT_NODE
          ? escapeXml(node.nodeValue!)
          : '',
    );
    return `<${name}${text.join('')}>${children.join('')}</${name}>`;
  }

  *#attributesOf(element: Element): Generator<[string, string]> {
    for (const { name, value } of element.attributes)
      if (/^[a-z][\w:-]*$/i.test(name) && !LEFT_OUT.test(name) && !(name in INHERITED || name in OWN))
        yield [name, value];
    const address = (element as SVGImageElement).href?.baseVal ?? '';
    if (address.startsWith('#') && element.localName !== 'a') yield ['href', address];
    else if (element.localName === 'image' && address) {
      // A link resolves an address, and does not throw for a bad one.
      const { href } = Object.assign(element.ownerDocument.createElement('a'), { href: address });
      if (PICTURE_ADDRESS.test(href)) yield ['href', href];
    }
  }

  *#stylesOf(element: Element, style: StyleOf, parent?: StyleOf): Generator<[string, string]> {
    for (const [name, initial] of Object.entries(INHERITED)) {
      const value = style(name);
      if (/^currentcolor$/i.test(element.getAttribute(name) ?? '') && parent) yield [name, 'currentColor'];
      else if (value && (parent ? value !== parent(name) || element.hasAttribute(name) : value !== initial))
        yield [name, value.replace(/\d+\.\d{4,}/g, (number) => shortNumber(+number))];
    }
    for (const [name, initial] of Object.entries(OWN))
      if (style(name) && style(name) !== initial) yield [name.replace(/-line$/, ''), style(name)];
    if (style('mask-image').startsWith('url(')) yield ['mask', style('mask-image')];
  }

  /** An attribute's value, safe as text, in which each reference is to a copy among the definitions. */
  #withOwnIds(from: Element, value: string, isOwnId: boolean): string {
    if (isOwnId) return value;
    const [, start, id] = /^(url\(["']?|)#([^"')]+)/.exec(value) ?? [];
    const target = id && (from.getRootNode() as Document).getElementById(id);
    if (!target) return escapeXml(value);
    if (!this.#ids.has(target)) {
      const own = `${ID_PREFIX}-${this.#ids.size}`;
      this.#ids.set(target, own);
      // The copy of a `use` inherits from that, and anything else from where it stands.
      const parent = from.localName === 'use' && !start ? styleOf(target.parentElement ?? target) : undefined;
      const markup = this.#element(target, parent, false, own);
      this.#definitions += markup;
    }
    return start ? `url(#${this.#ids.get(target)})` : `#${this.#ids.get(target)}`;
  }
}
