// The browser judges and measures CSS text, so whatever it learns to read, options take too.
import { inBrowser } from './in-browser.js';
import { absolute, type Measure } from './length.js';

/** What the text of an option may depend on. */
export interface Surroundings {
  measure: Measure;
  /** Replaces `var()`, `env()`, `attr()` and the like. */
  substitute(text: string): string;
}

/** It takes any length or percentage, is not inherited, and does nothing without an `offset-path`. */
const LENGTH = 'offset-distance';
const ANY_TEXT = '--squircle-brush-text';

/** A `var()` that one look-up settles. */
const SIMPLE_VARIABLE = /var\( *(--[\w-]+) *(?:,([^()]*))?\)/gi;

/** A number that is added to a length, or compared with one. */
const BARE_TERM = /([(,]| [+-]) ?-?[\d.]+(?= ?[,)]| [+-] )/g;

/** Whether the text holds a substitution function or is a CSS-wide keyword. `all` takes nothing else. */
const isIndirect = (text: string): boolean => CSS.supports('all', text);

/** Whether the text is itself a value of `property`. With no browser to judge, any one value is taken on trust. */
export const isValueOf = (property: string, text: string): boolean =>
  inBrowser ? CSS.supports(property, text) && !isIndirect(text) : !/[;{}]/.test(text);

/** `compute` is asked only about a valid length that rests on an element. */
const measureWith =
  (compute: Measure): Measure =>
  (text) => {
    const isMath = text.includes('(');
    if (!isMath && absolute(text)) return text;
    const spellings = isMath ? [text, `calc(1px*${text})`, text.replace(BARE_TERM, '$&px')] : [text];
    const valid = spellings.find((spelling) => isValueOf(LENGTH, spelling));
    return valid && (absolute(valid) ?? compute(valid));
  };

/** For checking a value that has no element yet. */
export const ANYWHERE: Surroundings = {
  measure: measureWith(() => '1'),
  substitute: (text) => text.replace(SIMPLE_VARIABLE, '$2'),
};

/** Whether only an element can say what the text stands for. */
export const needsElement = (text: string): boolean => /(var|env|attr|if)\(/i.test(text);

/** Parsed values are cached and hold on to this, so it must not keep the element alive. Answers go in `noted`. */
export function surroundingsOf(element: WeakRef<Element>, noted: string[]): Surroundings {
  function read(property: string): string {
    const value = getComputedStyle(element.deref()!).getPropertyValue(property).trim();
    noted.push(value);
    return value;
  }
  /** An animation sets a property with no change to the markup, and starts no transition. */
  function compute(text: string, property = LENGTH, key = 'offsetDistance'): string {
    const animation = element.deref()!.animate({ [key]: [text, text] }, 1);
    const value = read(property);
    animation.cancel();
    return value;
  }
  return {
    measure: measureWith(compute),
    substitute(text) {
      text = text.replace(SIMPLE_VARIABLE, (_, name: string, fallback = '') => read(name) || fallback);
      return text.includes('(') && isIndirect(text) ? compute(text, ANY_TEXT, ANY_TEXT) : text;
    },
  };
}
