/** Calls `onSight` once, when the element is first shown in the viewport. Returns a function that stops. */
export function watchSight(element: Element, onSight: () => void): () => void {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting) || element.checkVisibility?.() === false)
      return;
    observer.disconnect();
    onSight();
  });
  observer.observe(element);
  return () => observer.disconnect();
}
