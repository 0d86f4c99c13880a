// Libraries take an element that has an animation to be moving, and pause, reverse or commit what they find.

const ID = 'squircle-brush';

function getAnimations(this: Element, options?: GetAnimationsOptions): Animation[] {
  return Element.prototype.getAnimations.call(this, options).filter(({ id }) => id !== ID);
}

/** Makes an animation that only overrides styles last, and leaves it out of the element's own `getAnimations()`. */
export function keepUnlisted(element: Element, animation: Animation): void {
  animation.id = ID;
  animation.persist();
  element.getAnimations = getAnimations;
}
