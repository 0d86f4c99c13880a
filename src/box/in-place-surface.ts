import { OPTION, stylesOf } from '../page/style-rules.js';
import { keepUnlisted } from '../page/unlisted.js';
import type { TierPaint } from './choose-tier.js';
import { Easing } from './easing.js';
import { toKeyframe } from './keyframe.js';
import type { Declarations } from './style.js';
import type { Surface } from './surface.js';

/** To copy an effect is far quicker than to parse its keyframe again, image and all. */
const effects = new WeakMap<Declarations, KeyframeEffect>();

function effectOf(declarations: Declarations): KeyframeEffect {
  if (!effects.has(declarations))
    effects.set(declarations, new KeyframeEffect(null, [toKeyframe(declarations)], { fill: 'forwards' }));
  return new KeyframeEffect(effects.get(declarations)!);
}

/**
 * Paints an element that has no shadow root of ours. A finished animation that fills forwards overrides its styles,
 * and touches no attribute or child.
 */
export class InPlaceSurface implements Surface {
  #animation?: Animation;
  #easing?: Easing;
  #transition = '';
  #force: Declarations = {};
  #stroke?: Declarations;
  #loading?: HTMLImageElement;

  /** `beforeOptions` is called before any option's custom property is read, and `onLoad` when paint has waited for its image. */
  constructor(
    private readonly element: Element,
    private readonly beforeOptions: () => void,
    private readonly onLoad: () => void,
  ) {}

  /** The last paint that it was given is not on the element yet. */
  get isLoading(): boolean {
    return Boolean(this.#loading);
  }

  isStyled(): boolean {
    const { element } = this;
    const { options = true, unreadable } = stylesOf.get(element.getRootNode()) ?? {};
    // After the first read, an animation may have set one. A component may style itself.
    const styled = Boolean(
      this.#easing ||
      options ||
      unreadable ||
      element.shadowRoot ||
      OPTION.test(element.getAttribute('style')!),
    );
    if (styled) this.beforeOptions();
    return styled;
  }

  lift(transition: string): void {
    this.#transition = transition;
    if (this.#animation) (this.#animation.effect as KeyframeEffect).target = null;
  }

  restore(): void {
    if (this.#animation) (this.#animation.effect as KeyframeEffect).target = this.element;
  }

  ease(computed: Declarations, hidden: readonly string[]): Declarations | undefined {
    this.#easing ??= new Easing(this.element.ownerDocument.documentElement);
    return this.#easing.step(computed, hidden, this.#transition);
  }

  show({ force }: TierPaint): void {
    this.#force = force;
    this.#apply();
  }

  /** Forces a brush stroke's properties, over those of the tier. */
  showStroke(stroke?: Declarations): void {
    if (stroke === this.#stroke) return;
    this.#stroke = stroke;
    this.#apply();
  }

  settle(): undefined {}

  clear(): void {
    this.#easing = void this.#easing?.step({}, [], '');
    this.#force = {};
    this.#stroke = this.#loading = undefined;
    this.#override(this.#force);
  }

  #apply(): void {
    const force = this.#stroke ? { ...this.#force, ...this.#stroke } : this.#force;
    // An image for this element alone loads late. The last paint stays until then, or the element would blink.
    const url =
      (this.#stroke || force['border-image']?.includes('svg+xml')) &&
      /"(.*)"/.exec(force['border-image'])?.[1];
    const image = (this.#loading = url ? new Image() : undefined);
    const apply = (): void => {
      this.#loading = undefined;
      this.#override(force);
    };
    const onload = (): unknown => this.#loading === image && (apply(), this.onLoad());
    if (!image || Object.assign(image, { onload, src: url }).complete) apply();
  }

  #override(force: Declarations): void {
    if (!Object.keys(force).length) return (this.#animation = void this.#animation?.cancel());
    const effect = Object.assign(effectOf(force), { target: this.element });
    if (this.#animation) return void (this.#animation.effect = effect);
    const animation = (this.#animation = new Animation(effect, this.element.ownerDocument.timeline));
    animation.finish();
    keepUnlisted(this.element, animation);
    // Pages cancel all of their animations to start afresh.
    animation.oncancel = () => this.#animation === animation && animation.finish();
  }
}
