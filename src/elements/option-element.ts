import { LitElement } from 'lit';
import { Host } from '../host/host.js';
import { warnOfMisspelt } from '../host/misspelt-names.js';
import { inBrowser } from '../options/in-browser.js';
import { parseOption, textOf } from '../options/resolve.js';
import { ANYWHERE, needsElement } from '../options/surroundings.js';
import { attributeNames, type Inputs, kebab, type Option, type Table } from '../options/table.js';
import { visibleInk } from '../page/settled.js';

/** What each of our elements has beside its options. */
export interface OptionElement extends LitElement {
  /** Reads styles again, for a change that nothing announces, such as an edit to a style sheet's rules. */
  refresh(): void;
}

interface ElementParts<T extends Table> {
  table: T;
  /** Whether the element has a stroke, whose ink comes after its content. */
  hasInk(element: Element): boolean;
}

const givenByElement = new WeakMap<Element, Map<string, unknown>>();

/** Gives each option of one of our tags, as its property or attribute last set it. */
export function givenTo(element: Element): (name: string) => unknown {
  const given = givenByElement.get(element)!;
  return (name) => given.get(name);
}

// Test runners load Lit's development build, whose notice is of no use to those who never chose Lit.
if (!inBrowser) (globalThis as { litIssuedWarnings?: Set<string> }).litIssuedWarnings?.add('dev-mode');

/** Other code reads plain `data-` attributes, such as `data-speed`. The commonest names are passed over for speed. */
const NOT_AN_OPTION = /^(data-(?!squircle-|brush-)|(class|style|id)$)/;

/** What a getter returns: the given value, as a number or boolean where it is one, else the default among the `others`. */
function present(row: Option, given: unknown, others: object): unknown {
  if (row.isReference) return given ?? undefined;
  const text = textOf(row, given);
  const usual = (): unknown => row.defaultAmong?.(others) ?? row.default;
  if (text === undefined) return usual();
  if (needsElement(text)) return text;
  const value = parseOption(row, text, ANYWHERE);
  if (value === undefined) return usual();
  if (
    typeof value === 'boolean' ||
    (typeof value === 'string' && !row.verbatim && value === text.toLowerCase())
  )
    return value;
  return isNaN(+text) ? text : +text;
}

/** A Lit element class with a property and attributes for each option in the table. */
export function optionElement<T extends Table>({
  table,
  hasInk,
}: ElementParts<T>): new () => OptionElement & Inputs<T> {
  const spellings = new Map(Object.entries(table).map(([name, row]) => [name, attributeNames(name, row)]));
  const optionOf = new Map(
    [...spellings].flatMap(([name, attributes]) => attributes.map((key) => [key, name])),
  );

  class OptionElementBase extends LitElement implements OptionElement {
    /** Each option as its property or attribute last gave it. */
    readonly #given = new Map<string, unknown>();
    readonly #host = Host.ofTag(this);

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, ...optionOf.keys()];
    }

    static {
      for (const [name, row] of Object.entries(table)) {
        Object.defineProperty(this.prototype, name, {
          configurable: true,
          enumerable: true,
          get(this: OptionElementBase) {
            return present(row, this.#given.get(name), this);
          },
          set(this: OptionElementBase, value: unknown) {
            this.#give(name, value);
          },
        });
      }
    }

    constructor() {
      super();
      givenByElement.set(this, this.#given);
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
      if (hasInk(this) && this.#host.page) await visibleInk.whenShown();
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
        warnOfMisspelt(this, unknown, (this.constructor as typeof OptionElementBase).observedAttributes);
    }

    #attributeFor(name: string): string | undefined {
      const attribute = spellings.get(name)!.find((attribute) => this.hasAttribute(attribute));
      return attribute && this.getAttribute(attribute)!;
    }

    #give(name: string, value: unknown): void {
      const before = this.#given.get(name);
      // An object that is set again may have moved.
      if (Object.is(value, before) && !(table[name].isReference && typeof value === 'object')) return;
      this.#given.set(name, value);
      this.#host.invalidate();
      // The second names it in `changedProperties`, but only if the property now reads otherwise.
      this.requestUpdate();
      this.requestUpdate(name, present(table[name], before, this));
    }
  }
  return OptionElementBase as never;
}

/** Defines a tag, unless a second copy of the library or a server has no need to. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
