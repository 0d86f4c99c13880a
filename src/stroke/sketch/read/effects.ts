import type { Rgba } from '../../../brush/color/pigment.js';
import { toRgba } from '../../plan/rgba.js';
import { isNone, type Services, type StyleOf } from './context.js';
import { styleOf } from './styles.js';

/** Of 255. A drop shadow that differs from the paper by no more than this is left out, and its shape is sketched. */
const FAINT = 72;
const ONE_SHADOW = /^drop-shadow\((\w+\([^)]*\))[^()]*\)$/;

/** The colour of the one drop shadow that a filter is, if it is just that. */
function shadowOf(element: Element, filter: string, services: Services): Rgba | null {
  const [, color] = ONE_SHADOW.exec(filter) ?? [];
  if (color) return toRgba(color);
  const steps = /^url\([^)]*\)$/.test(filter) ? services.find(element, filter)?.children : undefined;
  if (steps?.length !== 1 || steps[0].localName !== 'feDropShadow') return null;
  const style = styleOf(steps[0]);
  const flood = toRgba(style('flood-color'));
  return flood && flood.with(3, flood[3] * Number(style('flood-opacity')));
}

/** Whether the browser does something to the element's picture as a whole that ink cannot follow. */
export function hasEffect(element: Element, style: StyleOf, paper: Rgba, services: Services): boolean {
  const isMasked = !isNone(style('mask-image')) || style('mask').startsWith('url(');
  if (isMasked || !/^(normal|)$/.test(style('mix-blend-mode'))) return true;
  if (isNone(style('filter'))) return false;
  const shadow = shadowOf(element, style('filter'), services);
  return !shadow || [0, 1, 2].some((i) => (Math.abs(shadow[i] - paper[i]) * shadow[3]) / 255 > FAINT);
}
