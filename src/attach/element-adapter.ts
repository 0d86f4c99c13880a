import type { Painted } from '../box/paint-box.js';
import { needsRoot, type Paint } from '../box/paint.js';
import type { Adapter } from '../box/setup.js';
import type { BoxContext, BoxStyle } from '../box/style.js';
import type { Declarations } from '../host/declarations.js';
import type { Host } from '../host/host.js';
import type { BoxValues } from '../options/box.js';
import { kindOf, readOwnFacts, toOwnStyle } from './adapt-style.js';
import { awaitDefinition } from './definitions.js';

/** The overrides that a paint cannot do without. */
const ESSENTIAL = /^(border-radius|border-width|box-shadow|background-(color|image)|outline-color)$/;

/** A stroke needs a position. Unlike an override, this one gives way at once to any that the page sets. */
const POSITIONED = ':host(:not([popover])){position:relative}';

/** How the box of an existing element differs from a tag's. It takes a shadow root only for layers, or to beat `!important`. */
export class ElementAdapter implements Adapter {
  pinned: string[] = [];
  #paint?: Paint;
  #isChecked = true;
  #hadRadius = false;
  #isPositioned = false;

  /** `keepsOwnLook` says whether its radius and its theme are to stay as they are styled. */
  constructor(
    private readonly host: Host,
    private readonly isStroked: boolean,
    private readonly keepsOwnLook: () => boolean,
  ) {
    this.#setPositioned(isStroked && host.root !== undefined);
  }

  connect(): void {
    awaitDefinition(this.host);
  }

  read(computed: Declarations, context: BoxContext, values: BoxValues): ReturnType<Adapter['read']> {
    const { element, css, root } = this.host;
    this.pinned = [];
    this.#isChecked = false;
    context.kind = kindOf(element);
    context.takesLayers &&= root !== undefined || (context.depth !== 'least' && this.#mayTakeRoot);
    this.#hadRadius ||= computed['border-radius'] !== '0px';
    const corners = this.keepsOwnLook() ? 'as styled' : this.#hadRadius ? 'rounded' : 'square';
    const facts = readOwnFacts(element, css, computed, context, values, corners);
    return { key: Object.values(facts).join(), toStyle: toOwnStyle(facts) };
  }

  prepare({ paint, tier }: Painted): boolean {
    if (paint !== this.#paint) this.#isChecked = false;
    this.#paint = paint;
    // Even the nearest radius is pinned, and only a shadow root's rules beat that.
    const isStuck =
      tier === 'fallback' && 'border-radius' in paint.forced && this.pinned.includes('border-radius');
    if (isStuck && this.#mayTakeRoot && this.host.takeRoot()) return false;
    return !needsRoot(paint) || this.host.takeRoot() !== undefined;
  }

  check(style: BoxStyle): void {
    if (this.host.root) return this.#checkInsets();
    if (this.#isChecked) return;
    this.#isChecked = true;
    const pinned = this.#findPinned(style);
    if (!pinned.length) return;
    // An option, or a shape that no radius resembles, beats any CSS where a shadow root can make it.
    const mustWin =
      pinned.includes('border-width') ||
      (pinned.includes('border-image') && !style.isRounded) ||
      (pinned.includes('border-radius') && style.options.radius && this.#hadRadius);
    if (mustWin && this.#mayTakeRoot && this.host.takeRoot()) return;
    this.pinned = [...this.pinned, ...pinned];
    this.host.redraw();
  }

  clear(): void {
    this.#setPositioned(false);
  }

  /** A stroke that is painted in place stays so. */
  get #mayTakeRoot(): boolean {
    return !this.isStroked && this.host.takesRoot;
  }

  /** The properties that were forced, and still have the author's values. */
  #findPinned({ computed }: BoxStyle): string[] {
    const { css } = this.host;
    const { forced } = this.#paint!;
    const isPinned = (name: string): boolean =>
      ESSENTIAL.test(name) &&
      // A value that is the author's own shows nothing.
      forced[name] !== computed[name] &&
      new Set(`${forced[name]} ${computed[name]}`.split(' ')).size > 1 &&
      css.getPropertyValue(name) === computed[name];
    const pinned = Object.keys(forced).filter(isPinned);
    // An important `border` resets the image too.
    if (forced['border-image']?.includes('(') && css.borderImageSource === 'none')
      pinned.push('border-image');
    return pinned.filter((name) => !this.pinned.includes(name));
  }

  /** `POSITIONED` would move a static element that has insets, so there an override takes its place. */
  #checkInsets(): void {
    const { css } = this.host;
    if (!this.#isPositioned || css.position !== 'relative' || !/[1-9]/.test(css.inset)) return;
    this.#setPositioned(false);
    this.host.invalidate();
  }

  #setPositioned(isPositioned: boolean): void {
    this.#isPositioned = isPositioned;
    this.host.styles.set(this, isPositioned ? { rules: POSITIONED } : undefined);
  }
}
