import { LitElement } from 'lit';
import { Box } from '../box/box.js';
import { Host } from '../host/host.js';
import { warnOfMisspelt } from '../host/misspelt-names.js';
import type { TierName } from '../options/box.js';
import { inBrowser } from '../options/in-browser.js';
import { parseOption, textOf } from '../options/resolve.js';
import { ANYWHERE, needsElement } from '../options/surroundings.js';
import { attributeNames, type Inputs, kebab, type Option, type Table } from '../options/table.js';
import { visibleInk } from '../page/settled.js';

/** What each of our elements has beside its options. */
export interface BoxElement extends LitElement {
  /** The tier that draws the element. */
  readonly activeTier: TierName;
  /** Reads styles again, for a change that nothing announces, such as an edit to a style sheet's rules. */
  refresh(): void;
}

interface ElementParts<T extends Table> {
  table: T;
  /** More rules for the shadow root. */
  styles?: string;
}

const boxes = new WeakMap<Element, unknown>();

/** For a tag of ours that takes part in its own painting. */
export const boxOf = <T extends Table>(element: Element): Box<T> => boxes.get(element) as Box<T>;

// Test runners load Lit's development build, whose notice is of no use to those who never chose Lit.
if (!inBrowser) (globalThis as { litIssuedWarnings?: Set<string> }).litIssuedWarnings?.add('dev-mode');

const DEFAULTS =
  ':host{display:block;position:relative;border-radius:16px}:host([popover]){display:revert;position:fixed}' +
  ':host(:where([hidden]):not([hidden=until-found i])){display:none}';

/** Other code reads plain `data-` attributes, such as `data-speed`. The commonest names are passed over for speed. */
const NOT_AN_OPTION = /^(data-(?!squircle-|brush-)|(class|style|id)$)/;

/** What a getter returns: the given value, as a number or boolean where it is one, else the default. */
function present(row: Option, given: unknown): unknown {
  const text = textOf(row, given);
  if (text === undefined) return row.default;
  if (needsElement(text)) return text;
  const value = parseOption(row, text, ANYWHERE);
  if (value === undefined) return row.default;
  if (
    typeof value === 'boolean' ||
    (typeof value === 'string' && !row.verbatim && value === text.toLowerCase())
  )
    return value;
  return isNaN(+text) ? text : +text;
}

/** A Lit element class with a property and attributes for each option in the table, kept painted. */
export function boxElement<T extends Table>({
  table,
  styles = '',
}: ElementParts<T>): new () => BoxElement & Inputs<T> {
  const rules = DEFAULTS + styles;
  const spellings = new Map(Object.entries(table).map(([name, row]) => [name, attributeNames(name, row)]));
  const optionOf = new Map(
    [...spellings].flatMap(([name, attributes]) => attributes.map((key) => [key, name])),
  );

  class BoxElementBase extends LitElement implements BoxElement {
    /** Each option as its property or attribute last gave it. */
    readonly #given = new Map<string, unknown>();
    readonly #host = Host.ofTag(this);
    readonly #box = new Box(this.#host, { table, rules, given: (name) => this.#given.get(name) });

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, ...optionOf.keys()];
    }

    static {
      for (const [name, row] of Object.entries(table)) {
        Object.defineProperty(this.prototype, name, {
          configurable: true,
          enumerable: true,
          get(this: BoxElementBase) {
            return present(row, this.#given.get(name));
          },
          set(this: BoxElementBase, value: unknown) {
            this.#give(name, value);
          },
        });
      }
    }

    constructor() {
      super();
      boxes.set(this, this.#box);
      this.#host.add(this.#box);
    }

    get activeTier(): TierName {
      return this.#box.tier;
    }

    refresh(): void {
      this.#host.refresh();
    }

    override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
      const name = optionOf.get(attribute);
      if (name) this.#give(name, this.#attributeFor(name));
      else super.attributeChangedCallback(attribute, old, value);
    }

    /** Vue clears a property by setting 0 or `''`, then removing the attribute, which need not be there. */
    override removeAttribute(attribute: string): void {
      super.removeAttribute(attribute);
      const name = optionOf.get(kebab(attribute));
      if (name) this.#give(name, this.#attributeFor(name));
    }

    override connectedCallback(): void {
      super.connectedCallback();
      // A property that was set before the tag was defined hides the accessor.
      for (const name of Object.keys(this).filter(spellings.has, spellings) as (keyof this)[]) {
        const early = this[name];
        delete this[name];
        this[name] = early;
      }
      this.#checkSpelling();
      this.#host.useRoot(this.renderRoot as ShadowRoot);
      this.#host.moved();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      this.#host.disconnect();
    }

    /** A program that waits for this and then exports the page gets the ink that is in sight. */
    protected override async getUpdateComplete(): Promise<boolean> {
      const isDone = await super.getUpdateComplete();
      if (this.#box.setup.stroke && this.#host.page) await visibleInk.whenShown();
      return isDone;
    }

    /** What a subclass renders comes before our own nodes, so that its slots take the children. */
    protected override createRenderRoot(): HTMLElement | DocumentFragment {
      const root = super.createRenderRoot();
      this.renderOptions.renderBefore ??= root.appendChild(this.ownerDocument.createComment(''));
      return root;
    }

    #checkSpelling(): void {
      const unknown = this.getAttributeNames().filter(
        (name) => !optionOf.has(name) && !NOT_AN_OPTION.test(name),
      );
      if (unknown.length)
        warnOfMisspelt(this, unknown, (this.constructor as typeof BoxElementBase).observedAttributes);
    }

    #attributeFor(name: string): string | undefined {
      const attribute = spellings.get(name)!.find((attribute) => this.hasAttribute(attribute));
      return attribute && this.getAttribute(attribute)!;
    }

    #give(name: string, value: unknown): void {
      const before = this.#given.get(name);
      if (Object.is(value, before)) return;
      this.#given.set(name, value);
      this.#host.invalidate();
      // The second names it in `changedProperties`, but only if the property now reads otherwise.
      this.requestUpdate();
      this.requestUpdate(name, present(table[name], before));
    }
  }
  return BoxElementBase as never;
}

/** Defines a tag, unless a second copy of the library or a server has no need to. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
