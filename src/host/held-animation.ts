// A finished animation that fills forwards overrides an element's styles, and touches no attribute or child.
import { getOrMake } from '../page/cache.js';
import { mistakesAnimatedValues } from '../page/traits.js';
import type { Declarations } from './declarations.js';

const ID = 'squircle-brush';

const toKeyframe = (declarations: Declarations): Keyframe =>
  Object.fromEntries(
    Object.entries(declarations).map(([name, value]) => [
      name.startsWith('--') ? name : name.replace(/\b-(.)/g, (_, letter) => letter.toUpperCase()),
      value,
    ]),
  );

/** To copy an effect is far quicker than to parse its keyframe again, image and all. */
const effects = new WeakMap<Declarations, KeyframeEffect>();

function effectOf(declarations: Declarations, target: Element): KeyframeEffect {
  const parse = (): KeyframeEffect =>
    new KeyframeEffect(null, [toKeyframe(declarations)], { fill: 'forwards' });
  return Object.assign(new KeyframeEffect(getOrMake(effects, declarations, parse)), { target });
}

/** Libraries take an element that has an animation to be moving, and pause, reverse or commit what they find. */
function getOtherAnimations(this: Element, options?: GetAnimationsOptions): Animation[] {
  return Element.prototype.getAnimations.call(this, options).filter(({ id }) => id !== ID);
}

/** New keyframes, even of an animation that never plays, make WebKit work out the element's own styles afresh. */
function restyle(element: Element): void {
  if (!mistakesAnimatedValues()) return;
  const { effect } = new Animation(new KeyframeEffect(element, null), null);
  (effect as KeyframeEffect).setKeyframes(null);
}

export class HeldAnimation {
  readonly #animation: Animation;

  constructor(
    private readonly element: Element,
    declarations: Declarations,
  ) {
    const animation = new Animation(effectOf(declarations, element), element.ownerDocument.timeline);
    animation.id = ID;
    animation.finish();
    animation.persist();
    // Pages cancel all of their animations to start afresh.
    animation.oncancel = () => animation.finish();
    element.getAnimations = getOtherAnimations;
    this.#animation = animation;
  }

  set(declarations: Declarations): void {
    this.#animation.effect = effectOf(declarations, this.element);
  }

  /** While it is lifted, the element has its own styles. */
  setLifted(isLifted: boolean): void {
    (this.#animation.effect as KeyframeEffect).target = isLifted ? null : this.element;
    if (isLifted) restyle(this.element);
  }

  end(): void {
    this.#animation.oncancel = null;
    this.#animation.cancel();
    restyle(this.element);
    if (this.element.getAnimations === getOtherAnimations)
      Reflect.deleteProperty(this.element, 'getAnimations');
  }
}
