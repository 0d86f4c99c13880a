const PROPERTIES = [
  'scrollTop',
  'scrollLeft',
  'scrollWidth',
  'scrollHeight',
  'scroll',
  'scrollTo',
  'scrollBy',
] as const;
const EVENTS = ['scroll', 'scrollend'];

/** While `inner` scrolls in its place, `element` still answers as the scroller. Returns a function that ends this. */
export function forwardScrolling(element: Element, inner: Element): () => void {
  for (const name of PROPERTIES) {
    Object.defineProperty(element, name, {
      configurable: true,
      get() {
        const value = inner[name];
        return typeof value === 'function' ? value.bind(inner) : value;
      },
      set: (value) => Reflect.set(inner, name, value),
    });
  }
  const relay = ({ type }: Event): boolean => element.dispatchEvent(new Event(type));
  for (const type of EVENTS) inner.addEventListener(type, relay);
  return () => {
    for (const name of PROPERTIES) Reflect.deleteProperty(element, name);
    for (const type of EVENTS) inner.removeEventListener(type, relay);
  };
}
