import { boxOptions, type BoxValues } from '../options/box.js';
import type { Table } from '../options/table.js';
import { BoxController, type BoxSetup } from '../box/controller.js';
import type { Styles, toBoxStyle } from '../box/style.js';
import type { Given } from './config.js';
import { follow, type Follower, unfollow } from './follow.js';
import { InPlaceSurface } from '../box/in-place/surface.js';
import { shadowSurfaceOf } from './shadow.js';
import type { AttachedSurface } from '../box/attached-surface.js';
import { adaptStyle } from './adapt-style.js';

/** The owner of the options that come from attributes. Any other owner's beat them. */
export const ATTRIBUTES = {};

/** Loaded when first asked for, so that a page with no stroke downloads no brush. */
let brushes: typeof import('./brushes.js') | undefined;

/** An existing element. It has one controller, however many owners have given it options. */
export class AttachedElement implements Follower, BoxSetup<Table> {
  readonly owners = new Map<object, Given>();
  readonly surface: AttachedSurface;
  table: Table = boxOptions;
  decoration?: BoxSetup<Table>['decoration'];
  controller?: BoxController<Table>;
  readonly #invalidate = (): void => this.controller?.invalidate();

  constructor(readonly element: Element) {
    this.surface = shadowSurfaceOf(element, this.#invalidate) ?? new InPlaceSurface(element);
  }

  readonly given = (name: string): unknown => {
    let value;
    for (const [owner, given] of this.owners)
      value = owner === ATTRIBUTES ? (value ?? given[name]) : (given[name] ?? value);
    return value;
  };

  adaptStyle(styles: Styles, values: BoxValues, style: CSSStyleDeclaration): typeof toBoxStyle {
    this.surface.read?.(styles, style);
    return adaptStyle(styles, values, style);
  }

  /** Call after a change to `owners`. */
  update(): void {
    const stroked = this.given('brush') != null;
    if (stroked && !brushes)
      void import('./brushes.js').then((module) => ((brushes = module), this.update()));
    const table = stroked && brushes ? brushes.table : boxOptions;
    if (this.controller && this.owners.size && table === this.table) return this.controller.invalidate();

    this.controller = void this.controller?.disconnect();
    if (!this.owners.size) {
      this.surface.clear();
      return unfollow(this);
    }
    this.table = table;
    this.decoration = stroked ? brushes?.strokeFor(this.element, this.surface, this.#invalidate) : undefined;
    this.controller = new BoxController(this.element, this);
    follow(this);
  }

  moved(): void {
    this.controller!.disconnect();
    if (!this.element.isConnected) return this.surface.leave?.();
    this.surface.enter(this.table);
    this.controller!.connect();
  }
}

export const attachedElements = new WeakMap<Element, AttachedElement>();

/** Sets the options that `owner` gives an element, or takes them back. With the last owner goes all paint. */
export function setOptions(element: Element, owner: object, given?: Given): void {
  if (given && !attachedElements.has(element)) attachedElements.set(element, new AttachedElement(element));
  const attached = attachedElements.get(element);
  if (given ? attached!.owners.set(owner, given) : attached?.owners.delete(owner)) attached!.update();
}
