import { Box } from '../box/box.js';
import { Host, type Part } from '../host/host.js';
import { warnOfMisspelt } from '../host/misspelt-names.js';
import { boxOptions, type TierName } from '../options/box.js';
import { inBrowser } from '../options/in-browser.js';
import { kebab, type Table } from '../options/table.js';
import { getOrMake } from '../page/cache.js';
import { hasCornerShape } from '../page/capabilities.js';
import { type Lazy, lazy } from '../page/lazy.js';
import { WeakList } from '../page/weak-list.js';
import type { brushing } from './brushes.js';
import type { Given } from './config.js';
import { ElementAdapter } from './element-adapter.js';
import { isLeftToSketch } from './svg-shapes.js';

/** The owner of the options that come from attributes. Any other owner's beat them. */
export const ATTRIBUTES = {};

/** The owner of the options that come from style rules. */
export const RULES = {};

type Brushing = typeof brushing;

/** A page with no stroke downloads no brush. In `squircle-corners.js` it is `null`. */
export const lazyBrushing: Lazy<Brushing | null> = lazy('brushing', () => import('./brushes.js'));

/** What an attached element has put on its host. */
interface Parts {
  box: Pick<Box<Table>, 'tier'> & Part;
  stroke?: Part;
  adapter: ElementAdapter;
}

/** Those that have an owner. */
const owned = new WeakList<Element>();

/** An existing element. It has one box, and one stroke at most, however many owners have given it options. */
export class AttachedElement {
  readonly owners = new Map<object, Given>();
  readonly #host: Host;
  #parts?: Parts;

  constructor(element: Element) {
    this.#host = Host.of(element);
  }

  get tier(): TierName {
    return this.#parts?.box.tier ?? 'fallback';
  }

  /** Call after a change to `owners`. */
  readonly update = (): void => {
    const isStroked = inBrowser && (this.#given('brush') ?? false) !== false;
    const brushing = isStroked ? lazyBrushing.request(this.update) : undefined;
    this.#checkSpelling(brushing?.table ?? boxOptions);
    const hasSameParts = this.#parts && this.owners.size && !this.#parts.stroke === !brushing;
    if (hasSameParts) return this.#host.invalidate();
    this.#removeParts();
    if (this.owners.size) this.#addParts(brushing);
  };

  readonly #given = (name: string): unknown => {
    let value;
    for (const [owner, given] of this.owners)
      value = owner === ATTRIBUTES ? (value ?? given[name]) : (given[name] ?? value);
    return value;
  };

  #checkSpelling(table: Table): void {
    for (const [owner, given] of this.owners) {
      const spell = owner === ATTRIBUTES ? kebab : String;
      const unknown = Object.keys(given).filter((name) => !(name in table) && name !== 'brush');
      if (unknown.length)
        warnOfMisspelt(this.#host.element, unknown.map(spell), [...Object.keys(table), 'brush'].map(spell));
    }
  }

  #addParts(brushing?: Brushing | null): void {
    const host = this.#host;
    const hasRoot = Boolean(brushing && host.takeRoot({ keepAnimations: true }));
    const isOnlyShapedByRule = (): boolean => !brushing && this.owners.size === 1 && this.owners.has(RULES);
    const adapter = new ElementAdapter(host, Boolean(brushing), isOnlyShapedByRule);
    // A rule's stroke follows the browser's own `corner-shape`.
    const givenReadsStyle = (): boolean => hasCornerShape && this.owners.has(RULES);
    const addBox = <T extends Table>(table: T): Box<T> => {
      const box = new Box(host, { table, given: this.#given, givenReadsStyle, adapter });
      host.add(box);
      return box;
    };
    if (brushing) {
      const box = addBox(brushing.table);
      this.#parts = { box, adapter, stroke: brushing.addFrameStroke(box, { hasRoot }) };
    } else this.#parts = { box: addBox(boxOptions), adapter };
    owned.add(host.element);
  }

  #removeParts(): void {
    if (!this.#parts) return;
    const { box, stroke, adapter } = this.#parts;
    this.#parts = undefined;
    if (stroke) this.#host.remove(stroke);
    adapter.clear();
    this.#host.remove(box);
    owned.delete(this.#host.element);
  }
}

export const attachedElements = new WeakMap<Element, AttachedElement>();

/** The elements that some owner has given options, in the page or out of it. */
export const listAttached = (): Element[] => owned.list();

/** Sets the options that `owner` gives an element, or takes them back. With the last owner goes all paint. */
export function setOptions(element: Element, owner: object, given?: Given): void {
  if (given?.brush && isLeftToSketch(element, owner === RULES)) return;
  if (given) {
    const attached = getOrMake(attachedElements, element, () => new AttachedElement(element));
    attached.owners.set(owner, given);
    attached.update();
  } else {
    const attached = attachedElements.get(element);
    if (attached?.owners.delete(owner)) attached.update();
  }
}
