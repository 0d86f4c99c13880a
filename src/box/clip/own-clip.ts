import type { Shape } from '../../geometry/shape.js';
import { even } from '../parts/part.js';
import { givenRadius } from '../radius/radius.js';
import type { BoxStyle } from '../style.js';
import type { Paint } from '../tier.js';
import { cornerClip } from './clip.js';

/** A clip on a box that draws nothing on or beyond its edge. It cuts any background and any content, but makes a stacking context. */
export function ownClip(style: BoxStyle, shape: Shape): Paint {
  const [clip, oneSize] = cornerClip(style, shape, even(0));
  // A smoothed corner lies inside its own radius, and any other may not.
  const radius = shape.curvatures || shape.points ? { 'border-radius': '0px' } : givenRadius(style, shape);
  return { force: { ...radius, 'clip-path': clip }, oneSize };
}
