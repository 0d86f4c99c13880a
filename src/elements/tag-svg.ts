import { settled } from '../page/settled.js';
import type { Stroke } from '../stroke/stroke.js';
import type { OptionElement } from './option-element.js';

/** A tag's stroke as an SVG file. The code that writes one is fetched on first use. */
export async function svgOfTag(tag: OptionElement, strokeOf: () => Stroke | undefined): Promise<string> {
  // A popover fetches its brushes on demand, and so may have no stroke until the page has settled.
  const [{ layersToSvg }] = await Promise.all([import('../brush/svg/layers.js'), settled({ visible: true })]);
  tag.refresh();
  return layersToSvg(strokeOf()?.finishedLayers() ?? []);
}
