// Which rules can bring paint to an element or take it away: those that ask for it, those that set a radius, and those
// that set something which such a rule reads, however indirectly.
import { getOrMake } from '../../../page/cache.js';
import type { SelectorList } from '../../../page/styles/selector-index.js';
import { LAYER_ORDER } from '../../../page/styles/style-rule.js';

/** Whether a change to what a rule matches concerns only those elements, or all that they hold too. */
export type Depth = 'elements' | 'descendants';

const SHAPE = /(corner-[a-z-]*|border-)shape$/;
const RADIUS = /^(border-[\w-]*radius|all)$/;
const OPTION = /^--(squircle|brush)/;
const LOGICAL = /corner-(start|end|block|inline)/;
const WRITING = ['direction', 'writing-mode'];
/** A quick test that is false for most rules. */
const MAY_DECIDE = /--|radius|corner|direction|writing-mode|all:/;

const variablesIn = (text: string): string[] =>
  text.includes('--') ? [...text.matchAll(/(?:var|style)\(\s*([^\s,:()]+)/gi)].map(([, name]) => name) : [];

/** What descendants may read of a declaration, as a name in the graph. */
function inputSetBy(name: string): string | undefined {
  if (SHAPE.test(name) && name !== '--corner-shape') return 'shape';
  if (RADIUS.test(name)) return 'radius';
  return name.startsWith('--') || WRITING.includes(name) ? name : undefined;
}

const decides = (name: string): boolean => SHAPE.test(name) || RADIUS.test(name) || OPTION.test(name);

function parse(declarations: string): [name: string, value: string][] {
  if (!MAY_DECIDE.test(declarations)) return [];
  return declarations.split(';').map((declaration) => {
    const colon = declaration.indexOf(':');
    return [declaration.slice(0, colon).trim(), declaration.slice(colon + 1)];
  });
}

/** Something that elements hand down: a custom property, the writing mode, or a shape or a radius that is inherited. */
interface Input {
  isNeeded: boolean;
  /** The rules that set it, and the inputs that they read to do so. Both are kept only until it is needed. */
  setters: Set<SelectorList>;
  reads: Set<string>;
}

export class DecidingRules {
  readonly #depths = new WeakMap<SelectorList, Depth>();
  readonly #inputs = new Map<string, Input>();

  depthOf(selectors: SelectorList): Depth | undefined {
    return this.#depths.get(selectors);
  }

  isNeeded(input: string): boolean {
    return this.#inputs.get(input)?.isNeeded ?? false;
  }

  /** Takes in the declarations of a rule, or with no `selectors`, of a `style` attribute. */
  note(declarations: string, selectors?: SelectorList): void {
    if (declarations === LAYER_ORDER) this.#depths.set(selectors!, 'descendants');
    for (const [name, value] of parse(declarations)) {
      const input = inputSetBy(name);
      if (!input) continue;
      // A style query round the rule is read as a `var()` in it would be.
      const reads = variablesIn(`${value} ${selectors?.conditions ?? ''}`);
      if (/\binherit\b/.test(value) && decides(name)) reads.push(input);
      if (LOGICAL.test(name)) reads.push(...WRITING);
      if (decides(name)) {
        if (selectors && !this.#depths.has(selectors)) this.#depths.set(selectors, 'elements');
        for (const read of reads) this.#need(read);
      }
      this.#noteSetter(input, reads, selectors);
    }
  }

  /** Those of a `style` attribute's declarations that matter, and how far. */
  inlinePart(declarations: string): { text: string; depth: Depth } {
    const isHandedDown = ([name]: string[]): boolean => this.isNeeded(inputSetBy(name) ?? '');
    const part = parse(declarations).filter((one) => decides(one[0]) || isHandedDown(one));
    return { text: part.join(';'), depth: part.some(isHandedDown) ? 'descendants' : 'elements' };
  }

  #input(name: string): Input {
    return getOrMake(this.#inputs, name, () => ({ isNeeded: false, setters: new Set(), reads: new Set() }));
  }

  #noteSetter(name: string, reads: string[], selectors?: SelectorList): void {
    const input = this.#input(name);
    if (selectors) input.setters.add(selectors);
    for (const read of reads) input.reads.add(read);
    if (input.isNeeded) this.#spread(input);
  }

  #need(name: string): void {
    const input = this.#input(name);
    if (input.isNeeded) return;
    input.isNeeded = true;
    this.#spread(input);
  }

  #spread({ setters, reads }: Input): void {
    for (const selectors of setters) this.#depths.set(selectors, 'descendants');
    setters.clear();
    for (const read of reads) this.#need(read);
    reads.clear();
  }
}
