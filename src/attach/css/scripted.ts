// A browser without `corner-shape` ignores a script that sets it, as React, Vue and Svelte do for a style binding.
// So such a declaration is stored as a custom property, which shows in the `style` attribute and can be observed.
import { CORNERS } from './corners.js';

/** Goes before the property's own name. */
export const SCRIPTED = '--squircle-brush-';
/** The value of one that a script has removed. The markup may have set it, which only this can undo. */
export const REMOVED = 'none';

const NAME = /^corner-([a-z]+-){0,2}shape$/i;
const IN_TEXT = /((?:^|;)\s*)(?=corner-[a-z-]*shape\s*:)/gi;

export function keepScriptedShapes(): void {
  const { prototype } = CSSStyleDeclaration;
  const { setProperty, removeProperty } = prototype;
  const setText = Object.getOwnPropertyDescriptor(prototype, 'cssText')!.set!;

  prototype.setProperty = function (name, value, priority) {
    if (NAME.test(name)) setProperty.call(this, SCRIPTED + name, value || REMOVED, priority);
    else setProperty.call(this, name, value, priority);
  };
  prototype.removeProperty = function (name) {
    if (NAME.test(name)) this.setProperty(name, '');
    return removeProperty.call(this, name);
  };
  Object.defineProperty(prototype, 'cssText', {
    set(text: unknown) {
      setText.call(this, typeof text === 'string' ? text.replace(IN_TEXT, `$1${SCRIPTED}`) : text);
    },
  });

  for (const name of Object.keys(CORNERS).map((side) => `corner-${side}shape`)) {
    for (const key of [name, name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())]) {
      Object.defineProperty(prototype, key, {
        configurable: true,
        get(this: CSSStyleDeclaration) {
          return this.getPropertyValue(SCRIPTED + name).replace(REMOVED, '');
        },
        set(this: CSSStyleDeclaration, value: string) {
          this.setProperty(name, value);
        },
      });
    }
  }
}
