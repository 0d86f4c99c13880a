// What the style rules give one element.
import { hasCornerShape } from '../../page/capabilities.js';
import { attachedElements, RULES } from '../attached-element.js';
import type { Given } from '../config.js';
import { inheritsShape } from './asked.js';
import { readCornerShape } from './corner-shape.js';

export const OPTIONS = ['--squircle-smoothing', '--squircle-shape', '--squircle-radius', '--brush'];

/** Nothing, if no rule asks for paint on it. With `anyway`, one may do so even if it has no radius. */
export function givenTo(element: HTMLElement, anyway: boolean): Given | undefined {
  const css = getComputedStyle(element);
  const owners = attachedElements.get(element)?.owners;
  // The radius of an element that is painted may be ours.
  const rounded = owners?.has(RULES) || !/^(0px)?$/.test(css.borderRadius);
  if (!rounded && !anyway) return;

  const read = (name: string): string => css.getPropertyValue(name).trim();
  function alias(): string {
    const value = read('--corner-shape');
    const parent = inheritsShape() && element.parentElement;
    const isOwn = !parent || value !== getComputedStyle(parent).getPropertyValue('--corner-shape').trim();
    return (isOwn && value) || (element.getAttribute('data-corner-shape') ?? '');
  }
  const [smoothing, shape, radius, brush] = OPTIONS.map(read);
  const stroked = brush && (brush !== 'none' || element.hasAttribute('data-brush'));
  // Where the browser has `corner-shape`, it draws that itself.
  const shaped =
    rounded && (smoothing || shape || alias() || (!hasCornerShape && readCornerShape(element, css)));
  if (!stroked && !radius && !shaped) return;
  return {
    brush: brush === 'none' ? false : brush || undefined,
    /** It is asked for at each read, so it follows whatever the element's other styles do. */
    get shape() {
      // Smoothing, attributes and calls take no notice of `corner-shape`, in any browser.
      if (smoothing || attachedElements.get(element)!.owners.size > 1) return alias() || undefined;
      return alias() || readCornerShape(element, css) || (stroked || radius ? undefined : 'round');
    },
  };
}
