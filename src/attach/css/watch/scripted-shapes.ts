// Lets a script set and read `corner-shape` and `border-shape` in a browser that lacks them, as React, Vue and Svelte do for a style binding.
import { MISSING, parseDeclarations, REMOVED, serialize, toDeclarations } from '../syntax/declarations.js';
import type { InlineStyles } from './inline-styles.js';
import type { Sources } from './sources.js';
import { readStored, store, STORED } from './stored.js';
import { after, wrap } from './wrap.js';

const OURS = /^(all|corner-[a-z-]*shape|border-shape)$/i;

const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** An empty value removes the property, and a bad one changes nothing. */
function set(style: CSSStyleDeclaration, property: string, value?: string | null, priority?: string): void {
  if (!OURS.test(property)) return;
  const text = String(value ?? '');
  const declarations = toDeclarations(property, text || 'unset', /^important$/i.test(priority ?? ''));
  // A removal is stored too, since it must override a text that may not have been read yet.
  store(style, text ? declarations : declarations.map((declaration) => ({ ...declaration, value: REMOVED })));
}

export function supportScriptedShapes(inline: InlineStyles, sources: Sources): void {
  function get(style: CSSStyleDeclaration, name: string): string {
    const declarations = [...inline.markupOf(style), ...readStored(style)];
    const value = declarations.filter((declaration) => declaration.name === name).pop()?.value ?? '';
    return value === REMOVED ? '' : value;
  }

  after(CSSStyleDeclaration, 'setProperty', 'value', set);
  after(CSSStyleDeclaration, 'removeProperty', 'value', (style, name: string) => set(style, name));
  // Browsers differ on which prototype has the setters.
  const { constructor: styleType } = document.createElement('div').style;
  after<CSSStyleDeclaration>(styleType, 'all', 'set', (style, value: string) => set(style, 'all', value));

  // So that `cssText += …` keeps a shape that the markup set.
  wrap(CSSStyleDeclaration, 'cssText', 'get', (style, proceed) => {
    const markup = inline.markupOf(style);
    return markup.length ? serialize(markup) + proceed() : proceed();
  });
  after(CSSStyleDeclaration, 'cssText', 'set', (style, text: unknown) => {
    if (style.parentRule) sources.noteRewritten(style.parentRule);
    else inline.noteMarkup(style, '');
    store(style, parseDeclarations(String(text).replaceAll(STORED, '')));
  });
  // A mutation record does not tell these from a script's setting of one property.
  for (const method of ['setAttribute', 'removeAttribute']) {
    after(Element, method, 'value', (element, name: string, text: unknown = '') => {
      if (name === 'style' && 'style' in element)
        inline.noteMarkup(element.style as CSSStyleDeclaration, String(text));
    });
  }

  for (const name of MISSING) {
    for (const key of [name, camelCase(name)]) {
      Object.defineProperty(CSSStyleDeclaration.prototype, key, {
        configurable: true,
        get(this: CSSStyleDeclaration): string {
          return get(this, name);
        },
        set(this: CSSStyleDeclaration, value: string) {
          this.setProperty(name, value);
        },
      });
    }
  }
}
