import { customProperties, type Table } from '../../options/table.js';
import type { TierPaint } from '../choose-tier.js';
import { Easing } from '../easing.js';
import { inPlaceTiers } from './tiers.js';
import type { Styles } from '../style.js';
import { can } from '../../page/capabilities.js';
import type { AttachedSurface } from '../attached-surface.js';

/** Elements whose content fills their box, in front of any picture. */
const REPLACED = 'img,video,canvas,iframe,embed,object,svg';

/** Controls whose box is the browser's own drawing. They would vanish without it. */
const WIDGETS = '[type=checkbox],[type=radio],[type=range]';

const registered = new WeakMap<Document, Set<string>>();

/** No rule can single out an element with no marker, so options are stopped from inheriting for the whole document. */
function stopInheritance(document: Document, table: Table): void {
  const done = registered.get(document) ?? new Set();
  registered.set(document, done);
  for (const name of customProperties(table)) {
    try {
      if (!done.has(name) && done.add(name))
        document.defaultView!.CSS.registerProperty({ name, inherits: false });
    } catch {
      // The page has registered it, or the browser cannot.
    }
  }
}

const toKeyframe = (styles: Styles): Keyframe =>
  Object.fromEntries(
    Object.entries(styles).map(([name, value]) => [
      name.replace(/\b-(.)/g, (_, letter) => letter.toUpperCase()),
      value,
    ]),
  );

/**
 * Paints an element that can take no shadow root. A finished animation that fills forwards overrides its styles,
 * and touches no attribute or child.
 */
export class InPlaceSurface implements AttachedSurface {
  readonly tiers = inPlaceTiers;
  readonly watches = false;
  #animation?: Animation;
  #effect?: KeyframeEffect;
  #easing?: Easing;
  #transition = '';
  #force: Styles = {};
  #stroke?: Styles;
  #holder?: HTMLElement;
  #loading?: HTMLImageElement;

  constructor(private readonly element: Element) {}

  enter(table: Table): void {
    const { element } = this;
    this.leave();
    stopInheritance(element.ownerDocument, table);
    // A simulated DOM has no animations.
    const animation = (this.#animation = element.animate?.(null, { fill: 'forwards' }));
    if (!animation) return;
    animation.persist();
    // Pages cancel all of an element's animations to start afresh.
    animation.oncancel = () => this.#animation === animation && this.enter(table);
    this.#effect = animation.effect as KeyframeEffect;
    this.#apply();
  }

  leave(): void {
    this.#easing = void this.#easing?.step({}, [], '');
    this.#animation = this.#effect = void this.#animation?.cancel();
  }

  isStyled(): boolean {
    return true;
  }

  read(styles: Styles, style: CSSStyleDeclaration): void {
    const { element } = this;
    styles.color = style.color;
    styles['clip-path'] = style.clipPath;
    // The browser draws a control by its own theme until it is told not to.
    if (element.matches('button,input,select,textarea') && !/none|base/.test(style.appearance)) {
      if (element.matches(WIDGETS)) styles['clip-path'] = '';
      else styles.appearance = element.matches('select') ? 'menulist-button' : 'none';
    }
    // The focus ring may be square unless a style sheet has set a radius.
    if (styles['outline-style'] === 'auto' && style.borderRadius === '0px' && !can().roundFocusRing)
      styles.ring = 'square';
    styles.background = element.matches(REPLACED) ? '' : style.background;
  }

  lift(transition: string): void {
    this.#transition = transition;
    if (this.#effect) this.#effect.target = null;
  }

  restore(): void {
    if (this.#effect) this.#effect.target = this.element;
  }

  ease(styles: Styles, hidden: readonly string[]): boolean {
    this.#easing ??= new Easing(this.element.ownerDocument.documentElement);
    return this.#easing.step(styles, hidden, this.#transition);
  }

  show({ force }: TierPaint): void {
    this.#force = force;
    this.#apply();
  }

  /** Forces a brush stroke's properties, over those of the tier. */
  showStroke(stroke?: Styles): void {
    this.#stroke = stroke;
    this.#apply();
  }

  settle(): undefined {}

  /** It is never shown: see `InPlaceStroke`. */
  holder(): HTMLElement {
    return (this.#holder ??= document.createElement('div'));
  }

  clear(): void {
    this.#force = {};
    this.leave();
  }

  #apply(): void {
    const force = { ...this.#force, ...this.#stroke };
    const url = /"(.*)"/.exec(force['border-image'])?.[1];
    const image = (this.#loading = url ? new Image() : undefined);
    const apply = (): unknown => this.#loading === image && this.#effect?.setKeyframes([toKeyframe(force)]);
    // The last paint stays until the next picture is ready, or the element would blink.
    if (!image || Object.assign(image, { onload: apply, src: url }).complete) apply();
  }
}
