import { type Declaration, parseDeclarations, serialize } from '../syntax/declarations.js';
import { readStored, storeFirst } from './stored.js';

/**
 * The corner declarations in `style` attributes, for a browser that lacks them. Markup is read as it stands. When a
 * script sets any one property, the browser writes the attribute anew without them, and they are then stored.
 */
export class InlineStyles {
  /** What each element's attribute was last known to be written as. */
  readonly #markups = new WeakMap<CSSStyleDeclaration, string>();
  #policyAllowsMarkup?: boolean;

  /** All of the style has been replaced with this text. */
  noteMarkup(style: CSSStyleDeclaration, text: string): void {
    this.#markups.set(style, text);
  }

  /** Call before a script can read its `cssText`: the attribute may be one that the parser made. */
  noteElement(element: Element): void {
    const text = element.getAttribute('style');
    if (!text || !parseDeclarations(text).length) return;
    const { style } = element as Partial<HTMLElement>;
    if (style && !this.#markups.has(style)) this.noteMarkup(style, text);
  }

  /** The declarations that are in the attribute's text, as far as it has been seen, and not in `style`. */
  markupOf(style: CSSStyleDeclaration): Declaration[] {
    const text = this.#markups.get(style);
    return text ? parseDeclarations(text) : [];
  }

  /** Each overrides those before it. */
  declarationsOf(element: HTMLElement): Declaration[] {
    const text = element.getAttribute('style');
    if (!text) return [];
    const { style } = element;
    const markup = parseDeclarations(text);
    if (markup.length && !style.length && !this.#isMarkupAllowed(element)) return [];
    return /-shape/.test(text) ? [...markup, ...readStored(style)] : markup;
  }

  /** Stores what the browser has dropped from an attribute that was `before`. */
  restore(element: HTMLElement, before: string): void {
    const { style } = element;
    const markup = parseDeclarations(this.#markups.get(style) ?? before);
    this.#markups.delete(style);
    if (!markup.length) return;
    const text = element.getAttribute('style');
    // Any other text than the browser's own is new markup.
    if (text !== style.cssText || serialize(markup) === serialize(parseDeclarations(text))) return;
    if (this.#isMarkupAllowed(element)) storeFirst(style, markup);
  }

  /** Under a policy that refuses `style` attributes, the text is there but nothing in it applies. */
  #isMarkupAllowed({ ownerDocument }: Element): boolean {
    if (this.#policyAllowsMarkup === undefined) {
      const probe = ownerDocument.createElement('div');
      probe.setAttribute('style', 'top: 0');
      this.#policyAllowsMarkup = probe.style.length > 0;
    }
    return this.#policyAllowsMarkup;
  }
}
