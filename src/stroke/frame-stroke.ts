import type { Box } from '../box/box.js';
import type { brushOptions, BrushValues } from '../options/brush.js';
import { MaskMount } from './mask/mask-mount.js';
import { ImageMount } from './mounts/image-mount.js';
import { RootMount } from './mounts/root-mount.js';
import { FrameSource, type StrokedBox } from './sources/frame-source.js';
import { smoothed } from './sources/smoothed.js';
import { Stroke } from './stroke.js';

export interface FrameStrokeSetup {
  /** The element has a shadow root of ours, or will have one when it is first drawn. */
  hasRoot: boolean;
  /** Whether these options ask for a stroke. Left out, all do. */
  isWanted?(values: BrushValues): boolean;
}

/** Gives a box a stroke along its edge, and adds that to the box's host. */
export function addFrameStroke<T extends typeof brushOptions>(
  ownBox: Box<T>,
  { hasRoot, isWanted = () => true }: FrameStrokeSetup,
): Stroke {
  const box = ownBox as unknown as StrokedBox;
  const stroke = new Stroke(
    box.host,
    new FrameSource(box),
    new MaskMount(box.host, hasRoot ? new RootMount(box) : new ImageMount(box)),
  );
  box.setup.stroke = {
    isWanted,
    adjust: smoothed,
    get tier() {
      return stroke.tier;
    },
  };
  box.host.add(stroke);
  return stroke;
}
