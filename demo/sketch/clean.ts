// Makes a visitor's SVG safe to put in the page. Only what is listed is kept, so nothing runs, links, or fetches.

const SVG = 'http://www.w3.org/2000/svg';
const HTML = 'http://www.w3.org/1999/xhtml';

const ELEMENTS: Record<string, RegExp> = {
  [SVG]:
    /^(svg|g|a|switch|defs|symbol|use|path|rect|circle|ellipse|line|poly(line|gon)|image|text|tspan|textPath|title|desc|style|marker|pattern|mask|clipPath|(linear|radial)Gradient|stop|filter|fe[A-Z]\w+|foreignObject)$/,
  [HTML]: /^(div|span|p|b|i|em|strong|code|br|ul|ol|li)$/,
};

/** A handler, or a mark that the page's own scripts would act on. */
const ACTIVE = /^(on|data-(squircle|brush)|(is|autofocus|contenteditable|popover)$)/i;
const OWN_ADDRESS = /^(#|data:image\/)/;

/** CSS can spell any name with escapes, so they go first. A `url()` that is not in the file itself becomes no value at all. */
const withoutAddresses = (css: string): string =>
  css
    .replaceAll('\\', '')
    .replace(/@import|:host|(image-set|src)\(|url\((?!\s*["']?(#|data:))/gi, 'removed(');

function clean(element: Element): void {
  for (const attribute of [...element.attributes]) {
    const { localName, value } = attribute;
    const isOutside = localName === 'href' && (element.localName === 'a' || !OWN_ADDRESS.test(value));
    if (ACTIVE.test(localName) || isOutside) element.removeAttributeNode(attribute);
    else if (localName !== 'href' && value.includes('(')) attribute.value = withoutAddresses(value);
  }
  if (element.localName === 'style')
    element.textContent = withoutAddresses(element.textContent.replace(/@import[^;]*;/g, ''));
  for (const child of [...element.children]) {
    if (ELEMENTS[child.namespaceURI ?? '']?.test(child.localName)) clean(child);
    else child.remove();
  }
}

/** A file is XML. What is copied from a page is HTML, and may have no namespace. Neither parser runs or fetches anything. */
function parse(text: string): SVGSVGElement | null {
  const file = new DOMParser().parseFromString(text, 'image/svg+xml');
  const isFile = file.documentElement.namespaceURI === SVG && !file.querySelector('parsererror');
  return (isFile ? file : new DOMParser().parseFromString(text, 'text/html')).querySelector('svg');
}

/** The first SVG in some text, made to fit whatever holds it. */
export function cleanSvg(text: string): SVGSVGElement | undefined {
  // Chromium reports a handler to the page's policy even in a document where none can run. Under another name it does not.
  const svg = parse(text.replace(/<[^<>]*>/g, (tag) => tag.replace(/\s(?=on\w+\s*=)/gi, ' data-squircle-')));
  if (!svg) return;
  clean(svg);
  const size = ['width', 'height'].map((side) => parseFloat(svg.getAttribute(side) ?? ''));
  if (!svg.hasAttribute('viewBox') && size.every((length) => length > 0))
    svg.setAttribute('viewBox', `0 0 ${size.join(' ')}`);
  return svg;
}
