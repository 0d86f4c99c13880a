// A mask's layers. They are drawings like any other, and only their opacity counts.
import type { Pigment } from '../../brush/color/pigment.js';
import { spreadOf } from '../../brush/discs.js';
import type { Drawing, Frame, Washes } from '../../brush/drawing.js';
import { complete } from '../../brush/fields.js';
import { stir } from '../../brush/noise.js';
import { brushes } from '../../brush/registry.js';
import { halfOf, LIMITS, scaleOf, toStyle } from '../../brush/style.js';
import type { Style } from '../../brush/types.js';
import { signedArea } from '../../geometry/crossing.js';
import type { BorderPath } from '../../geometry/paths/path.js';
import { flatten } from '../../geometry/sample.js';
import { outlineOf } from '../../geometry/shape.js';
import { clamp, distance } from '../../geometry/vector.js';
import type { BrushValues } from '../../options/brush.js';
import { toFour } from '../../options/text.js';
import type { ElementStyle } from '../read-style.js';
import type { Figure } from '../sources/source.js';
import { layersOf } from '../plan/layers.js';
import { markOf } from '../plan/mark.js';
import type { StrokeLayer } from '../plan/plan.js';
import { edgingOf, isWet } from './edgings.js';
import { inset, movedIn, rimAt } from './inset.js';
import { asEllipse } from './round.js';

const OPAQUE: Pigment = { color: [0, 0, 0, 255], opacity: 1, backedFrom: 1 };

/** In degrees. A right hand's level strokes rise a little. */
const USUAL_ANGLE = -4;
/** In thicknesses. */
const USUAL_SLACK = 0.8;
const USUAL_SPACING = 0.6;
const WET_DEPTH = 2.2;

/** It is opaque along its centre and clear at its edges, and so leads from the coats to the middle. */
const BLEND = complete({ wobble: 0, cap: 1, merge: 1, ribbons: [{ width: 0.6, soft: 0.45 }] });
/** Passes of this that overlap as a solid fill's do leave nothing bare. */
const COVER = complete({
  wobble: 0,
  ribbons: [
    { width: 0.9, soft: 0.15 },
    { width: 0.9, soft: 0.15 },
  ],
});
/** One ribbon is a shade short of opaque. */
const LINE = complete({ wobble: 0, merge: 1, ribbons: [{}, {}] });

/** A brush has its own thickness on a box with a shorter side of this many pixels, and at most so many times that on a larger. */
const USUAL_SIDE = 110;
const MOST_GROWTH = 4;
/** A brush that reaches further than this many pixels from its track is made smaller, to leave room for the picture. */
const USUAL_REACH = 10;
/** As a share of the shape's breadth. A thicker edge would leave no middle. */
const THICKEST = 1 / 6;
/** It grows by this factor at a time, or each resize would need new grain. */
const GROWTH_STEP = Math.SQRT2;
/** About this many passes paint a picture in, unless they would be further apart than so many pixels. */
const PASSES = 5;
const WIDEST_GAP = 110;
/** The share of the time by which the solid paint follows the brush's streaks. */
const LAG = 0.16;

const shorterSide = ({ width, height }: Frame): number => Math.max(Math.min(width, height), 1);

/** The shorter side, or less for a shape with narrow parts, which a deep edge would eat. */
function breadthOf(frame: Frame): number {
  const rings = frame.path ? rimAt(frame.path, 0).area : [outlineOf(frame)];
  let [area, length] = [0, 0];
  for (const points of rings.map((outline) => outline.flatMap(flatten))) {
    area += signedArea(points) / 2;
    points.forEach((point, i) => (length += distance(points.at(i - 1)!, point)));
  }
  // Of a square or a circle, this is its width.
  return clamp((4 * Math.abs(area)) / length || 0, shorterSide(frame) / 4, shorterSide(frame));
}

function edgeThickness({ brush, thickness: given }: BrushValues, frame: Frame): number {
  const breadth = breadthOf(frame);
  if (given !== undefined) return Math.min(given, THICKEST * breadth);
  const steps = Math.round(Math.log(breadth / USUAL_SIDE) / Math.log(GROWTH_STEP));
  const own = toStyle(brushes.get(brush!)!, {});
  const { thickness } = own;
  const grown =
    thickness * Math.min(GROWTH_STEP ** steps, MOST_GROWTH) * Math.min(USUAL_REACH / reachOf(own), 1);
  return clamp(grown, Math.min(thickness, 1), LIMITS.thickness[1]);
}

/** How far from its track a stroke leaves more than dust. A mask ends at its box, so the track lies this far inside. */
function reachOf(style: Style): number {
  const { ribbons, stamps, swell, rough, wobble } = style.brush;
  const half = halfOf(style);
  const reach = Math.max(
    half,
    ...ribbons.map(({ soft }) => half * (1 + 0.7 * soft)),
    ...stamps.map((stamp) => spreadOf(stamp, style) * (stamp.path ? 0.85 : 0.55)),
  );
  const shake = Math.min(wobble * style.wobble * scaleOf(style), Math.max(half * 0.45, 0.8));
  return reach * (1 + 0.7 * swell) + shake + rough * style.grain * scaleOf(style);
}

function layerOf(name: string, drawing: Drawing, more?: Partial<StrokeLayer>): StrokeLayer {
  return {
    name: `${name} ${drawing.style.take}`,
    drawing,
    pigment: OPAQUE,
    progress: 1,
    isBehind: false,
    ...more,
  };
}

/** Coats of the medium, ever deeper and more loaded, round a middle that is whole. */
function solidLayers(edge: Drawing, angle: number, path?: BorderPath): StrokeLayer[] {
  const { coats, middle, fade, hold } = edgingOf(edge.style.brush);
  const style = { ...edge.style, brush: { ...edge.style.brush, ...hold?.(edge.style) } };
  const { thickness, take } = style;
  const reach = reachOf(style);
  const layers = coats.map(
    (
      { depth, density, width = 1, brush = style.brush, turn, slack = USUAL_SLACK, spacing = USUAL_SPACING },
      i,
    ) => {
      const hidden = (middle - depth + 0.2) * thickness;
      const outer = movedIn(edge, reach + depth * thickness, path);
      return layerOf(`coat ${i}`, {
        ...outer,
        maskEdge:
          turn === undefined
            ? undefined
            : { kind: 'fringe', angle: angle + turn, inner: inset(outer, hidden, path), slack, spacing },
        style: {
          ...style,
          brush,
          seed: stir(style.seed, i),
          density: style.density * density,
          thickness: width * thickness,
        },
      });
    },
  );
  const blend = {
    ...movedIn(edge, reach + middle * thickness, path),
    style: { ...toStyle(BLEND, { thickness: 2 * fade * thickness }), take },
  };
  return [...layers, layerOf('blend', blend, { role: 'middle' })];
}

/** Washes round a middle that is whole. */
function wetLayers(edge: Drawing, angle: number, path?: BorderPath): StrokeLayer[] {
  const depth = WET_DEPTH * edge.style.thickness;
  const middle = movedIn(edge, depth, path);
  const maskEdge: Washes = { kind: 'washes', angle, depth, outer: inset(middle, -depth, path) };
  return [layerOf('washes', { ...middle, maskEdge }, { role: 'middle' })];
}

/** Broad passes right across the box: the medium's own, and solid ones close behind. */
function sweepLayers(edge: Drawing, angle: number, progress: number): StrokeLayer[] {
  const [{ x, y, width, height }] = edge.frames;
  const gap = clamp(shorterSide(edge.frames[0]) / PASSES, 6, WIDEST_GAP);
  const sweep: Drawing = {
    ...edge,
    frames: [{ x, y, width, height, radii: toFour([[0, 0]]), smoothing: 0 }],
    offset: toFour([gap]),
    fill: { kind: 'solid', angle, gap },
  };
  const cover = { ...sweep, style: { ...sweep.style, brush: COVER, density: 1 } };
  const progressOf = (lag: number): number => clamp(progress * (1 + LAG) - lag, 0, 1);
  return [
    layerOf('streaks', sweep, { role: 'sweep', progress: progressOf(0) }),
    layerOf('cover', cover, { role: 'sweep', progress: progressOf(LAG) }),
  ];
}

/** A line along the inside of the box's edge, through which its focus ring shows. */
function ringLayer(edge: Drawing, frames: Frame[], width: number): StrokeLayer {
  const style = { ...toStyle(LINE, { thickness: width }), take: edge.style.take };
  const drawing = { ...edge, frames, offset: toFour([-width / 2]), sides: toFour([true]), style };
  return layerOf('ring', drawing, { role: 'ring' });
}

/** A stroke takes the border's place. So of a `border-shape`, only the background's part is there to be masked. */
const asShown = (frame: Frame): Frame =>
  frame.path ? { ...frame, path: { outer: frame.path.inner ?? frame.path.outer, width: 0 } } : frame;

/** One take of a mask. `ringWidth` is that of the element's focus ring, or 0. */
export function maskLayersOf(
  given: BrushValues,
  elementStyle: ElementStyle,
  figure: Figure,
  progress: number,
  take: number,
  ringWidth: number,
): StrokeLayer[] {
  const isSolid = given.fill === 'solid';
  const isRound = given.mark === 'circle';
  const shape = { ...figure, frames: figure.frames.map(isRound ? asEllipse : asShown), isExact: true };
  const thickness = isSolid ? edgeThickness(given, shape.frames[0]) : given.thickness;
  const values: BrushValues = { ...given, thickness, mark: isRound ? 'box' : given.mark };
  const drawn = markOf({ ...values, mark: 'box' }, elementStyle, shape, take);
  const style = { ...drawn.style, brush: { ...drawn.style.brush, stray: 0 }, hugs: true };
  const edge = { ...drawn, style };
  const ring = ringWidth ? [ringLayer(edge, figure.frames, ringWidth)] : [];
  const angle = values.fillAngle ?? USUAL_ANGLE;
  if (isSolid)
    return [
      ...(isWet(style.brush) ? wetLayers : solidLayers)(edge, angle, shape.frames[0].path),
      ...(progress < 1 ? sweepLayers(edge, angle, progress) : []),
      ...ring,
    ];

  const offset = values.offset!.map((length) => length - reachOf(style));
  const layers = layersOf({ ...values, offset }, elementStyle, shape, progress, take);
  return [
    ...layers.map(({ drawing, progress }) =>
      layerOf(drawing.fill ? 'fill' : 'mark', drawing.mark === 'box' ? { ...drawing, style } : drawing, {
        progress,
      }),
    ),
    ...ring,
  ];
}
