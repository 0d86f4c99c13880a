import { Box } from '../box/box.js';
import { Host } from '../host/host.js';
import type { TierName } from '../options/box.js';
import type { Inputs, Table } from '../options/table.js';
import { givenTo, type OptionElement, optionElement } from './option-element.js';

/** What each of our elements that has corners has beside its options. */
export interface BoxElement extends OptionElement {
  /** The tier that draws the element. */
  readonly activeTier: TierName;
}

interface ElementParts<T extends Table> {
  table: T;
  /** More rules for the shadow root. */
  styles?: string;
}

const boxes = new WeakMap<Element, unknown>();

/** For a tag of ours that takes part in its own painting. */
export const boxOf = <T extends Table>(element: Element): Box<T> => boxes.get(element) as Box<T>;

const DEFAULTS =
  ':host{display:block;position:relative;border-radius:16px}:host([popover]){display:revert;position:fixed}' +
  ':host(:where([hidden]):not([hidden=until-found i])){display:none}';

/** A Lit element class with a property and attributes for each option in the table, kept painted. */
export function boxElement<T extends Table>({
  table,
  styles = '',
}: ElementParts<T>): new () => BoxElement & Inputs<T> {
  const rules = DEFAULTS + styles;
  const hasInk = (element: Element): boolean => boxOf(element).setup.stroke !== undefined;
  const Base: new () => OptionElement = optionElement({ table, hasInk });

  class BoxElementBase extends Base implements BoxElement {
    readonly #box = new Box(Host.of(this), { table, rules, given: givenTo(this) });

    constructor() {
      super();
      boxes.set(this, this.#box);
      this.#box.host.add(this.#box);
    }

    get activeTier(): TierName {
      return this.#box.tier;
    }
  }
  return BoxElementBase as never;
}
