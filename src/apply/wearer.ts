import { boxOptions, type BoxValues } from '../options/box.js';
import type { Table } from '../options/table.js';
import { Dressing, type Wardrobe } from '../runtime/dressing.js';
import type { Styles, toLook } from '../tiers/look.js';
import type { Given } from './config.js';
import { follow, type Follower, unfollow } from './follow.js';
import { InPlaceSurface } from './in-place.js';
import { shadowSurfaceOf } from './shadow.js';
import type { WornSurface } from './surface.js';
import { tailor } from './tailor.js';

/** The owner of the options that come from attributes. Any other owner's beat them. */
export const ATTRIBUTES = {};

/** Loaded when first asked for, so that a page with no stroke downloads no brush. */
let brushes: typeof import('./brushes.js') | undefined;

/** An existing element. It has one dressing, however many owners have given it options. */
export class Wearer implements Follower, Wardrobe<Table> {
  readonly owners = new Map<object, Given>();
  readonly surface: WornSurface;
  table: Table = boxOptions;
  decoration?: Wardrobe<Table>['decoration'];
  dressing?: Dressing<Table>;
  readonly #invalidate = (): void => this.dressing?.invalidate();

  constructor(readonly element: Element) {
    this.surface = shadowSurfaceOf(element, this.#invalidate) ?? new InPlaceSurface(element);
  }

  readonly given = (name: string): unknown => {
    let value;
    for (const [owner, given] of this.owners)
      value = owner === ATTRIBUTES ? (value ?? given[name]) : (given[name] ?? value);
    return value;
  };

  tailor(styles: Styles, values: BoxValues, style: CSSStyleDeclaration): typeof toLook {
    this.surface.read?.(styles, style);
    return tailor(styles, values, style);
  }

  /** Call after a change to `owners`. */
  update(): void {
    const stroked = this.given('brush') != null;
    if (stroked && !brushes)
      void import('./brushes.js').then((module) => ((brushes = module), this.update()));
    const table = stroked && brushes ? brushes.table : boxOptions;
    if (this.dressing && this.owners.size && table === this.table) return this.dressing.invalidate();

    this.dressing = void this.dressing?.disconnect();
    if (!this.owners.size) {
      this.surface.clear();
      return unfollow(this);
    }
    this.table = table;
    this.decoration = stroked ? brushes?.strokeFor(this.element, this.surface, this.#invalidate) : undefined;
    this.dressing = new Dressing(this.element, this);
    follow(this);
  }

  moved(): void {
    this.dressing!.disconnect();
    if (!this.element.isConnected) return this.surface.leave?.();
    this.surface.enter(this.table);
    this.dressing!.connect();
  }
}

export const wearers = new WeakMap<Element, Wearer>();

/** Sets the options that `owner` gives an element, or takes them back. With the last owner goes all paint. */
export function wear(element: Element, owner: object, given?: Given): void {
  if (given && !wearers.has(element)) wearers.set(element, new Wearer(element));
  const wearer = wearers.get(element);
  if (given ? wearer!.owners.set(owner, given) : wearer?.owners.delete(owner)) wearer!.update();
}
