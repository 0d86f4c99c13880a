import type { Host } from '../host/host.js';
import { ArrowMount } from './arrow/arrow-mount.js';
import { ArrowSource } from './arrow/arrow-source.js';
import { TargetFinder } from './arrow/target.js';
import { Stroke } from './stroke.js';

/** Gives a tag the stroke of an arrow. `given` has an option's value from a property or an attribute. */
export function addArrowStroke(host: Host, given: (name: string) => unknown): Stroke {
  const from = new TargetFinder(host.element, 'from', given);
  const to = new TargetFinder(host.element, 'to', given);
  const mount = new ArrowMount(host, () => from.isGiven);
  const source = new ArrowSource({ host, mount, given, from, to, remeasure: () => stroke.remeasure() });
  const stroke: Stroke = new Stroke(host, source, mount);
  host.add(stroke);
  return stroke;
}
