// A picture as filled polygons, for SVG and for a canvas of any scale.
import { clamp } from '../geometry/vector.js';
import { layDiscs, opacityOf, ringsOf, stepOf, toneOf, WEIGHTS, type Disc } from './discs.js';
import type { Picture } from './drawing.js';
import type { Pass, Touch } from './hand.js';
import { motifOf } from './motif.js';
import { chance, within } from './noise.js';
import { findEdges, strandsOf, type Strand } from './strands.js';
import { halfOf } from './style.js';
import type { Stamp, Style } from './types.js';
import { crossingsAt, depthAt, type Wash } from './wash.js';

/** Polygons, each a flat list of x and y, that are filled as one shape. */
export interface Layer {
  opacity: number;
  polygons: number[][];
  /** A lighter or darker tone is white or black over the stroke's colour. */
  color?: string;
  rule?: CanvasFillRule;
}

/** A stroke with more discs than this is thinned out. They take about 60 MB. */
const MOST_DISCS = 300_000;
/** Likewise for the points of strands: a stroke with more follows fewer of its touches. */
const MOST_POINTS = 1_500_000;
/** A soft edge is up to this many ever narrower strands, and fewer if each would add less than `SOFT_RISE` of opacity. */
const SOFT_STEPS = 8;
const SOFT_RISE = 0.05;

export function toned(polygons: number[][], opacity: number, tone: number): Layer[] {
  const over = opacity * Math.abs(tone);
  return [
    { polygons, opacity: (opacity - over) / (1 - over) || 0 },
    { polygons, opacity: over, color: tone > 0 ? '#fff' : '#000' },
  ];
}

/** How far left of the path lies the point that it turns about, between two touches. Past that point an edge would run backward. */
function turningRadius(from: Touch, to: Touch): number {
  const turn = from.normalY * to.normalX - from.normalX * to.normalY;
  return Math.abs(turn) < 1e-6 ? Infinity : Math.hypot(to.x - from.x, to.y - from.y) / turn || turn * 1e-9;
}

/** A polygon for each stretch over which the strand does not break. `grown` widens it, as a share of the stroke's half width. */
function outline(
  { touches, slants }: Pass,
  strand: Strand,
  grown: number,
  first: number,
  last: number,
): number[][] {
  const polygons: number[][] = [];
  const length = touches.at(-1)!.along;
  let out: number[] = [];
  let back: number[] = [];
  for (let i = first; i <= last; i++) {
    const touch = touches[i];
    const { normalX, normalY, half, along } = touch;
    const radii = [
      i && turningRadius(touches[i - 1], touch),
      touches[i + 1] ? turningRadius(touch, touches[i + 1]) : 0,
    ].filter(Boolean);
    const most = Math.max(...radii.map((radius) => (radius > 0 ? radius : Infinity)));
    const least = Math.min(...radii.map((radius) => (radius < 0 ? radius : -Infinity)));
    const isWhole = findEdges(strand, touch) && strand.left + grown > strand.right - grown;
    const edge = (place: number): number[] => {
      const across = clamp(place * half, least, most);
      const [start, end] = slants.map((slant, i) =>
        slant ? slant * across + (i ? -1 : 1) * Math.abs(slant) * half : 0,
      );
      const shift = Math.max(Math.min(along, length + end), Math.min(start, length)) - along;
      return [touch.x + normalX * across - normalY * shift, touch.y + normalY * across + normalX * shift];
    };
    const middle = clamp((strand.left + strand.right) / 2, -1, 1);
    const [left, right] = [
      edge(isWhole ? strand.left + grown : middle),
      edge(isWhole ? strand.right - grown : middle),
    ];
    out.push(left[0], left[1]);
    back.push(right[1], right[0]);
    if (isWhole && i < last) continue;
    if (out.length > 4 || (out.length > 2 && isWhole)) polygons.push(out.concat(back.reverse()));
    [out, back] = [left, right.reverse()];
  }
  return polygons;
}

export function strandLayers(pass: Pass, style: Style): Layer[] {
  const last = pass.touches.length - 1;
  const lap = pass.touches.findIndex(({ along }) => along >= pass.lap);
  return strandsOf(pass, style).flatMap((strand) => {
    const { soft } = strand.ribbon;
    const peak = strand.opacity * Math.min(1, (1.5 * strand.ribbon.width) / soft || 1);
    const steps = clamp(Math.round(Math.min(peak / SOFT_RISE, 2.5 * soft * halfOf(style))), 1, SOFT_STEPS);
    // A shape does not darken where it crosses itself, so the overshoot is cut off. Opaque paint would show the cut.
    const isCut = strand.opacity < 0.8 && !pass.merges && !style.brush.taper[0] && lap > 0 && lap < last;
    const [outer, inner] = [0.8 * soft, -Math.min(0.8 * soft, 0.6 * strand.ribbon.width)];
    const runs = isCut
      ? [
          [0, lap],
          [lap, last],
        ]
      : [[0, last]];
    return Array.from({ length: steps }, (_, step) => {
      const grown = steps > 1 ? within([outer, inner], (step + 0.5) / steps) : 0;
      // With those under it, each makes up an even rise to the peak.
      const opacity = peak / (steps - step * peak);
      return runs.flatMap(([from, to]) =>
        toned(outline(pass, strand, grown, from, to), opacity, strand.tone),
      );
    }).flat();
  });
}

export function polygonOf({ stamp: { stretch, rough, square }, x, y, radius, angle, seed }: Disc): number[] {
  const corners = square ? 16 : Math.min(Math.round(3 + radius * (rough ? 1.5 : 5)), 24);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const polygon = new Array<number>(2 * corners);
  for (let corner = 0; corner < corners; corner++) {
    const turn = 2 * Math.PI * (corner / corners + (square ? 0 : chance(seed, 0)));
    const [a, b] = [Math.cos(turn), Math.sin(turn)];
    const reach =
      (radius * (1 + rough * (2 * chance(seed, corner + 1) - 1))) /
      (1 + (Math.max(Math.abs(a), Math.abs(b)) - 1) * square);
    polygon[2 * corner] = x + reach * (a * stretch * cos - b * sin);
    polygon[2 * corner + 1] = y + reach * (a * stretch * sin + b * cos);
  }
  return polygon;
}

/** Shapes lie over each other, so each is filled by itself. */
function shapeLayers(pass: Pass, style: Style, index: number): Layer[] {
  const layers: Layer[] = [];
  layDiscs(pass, style, index, (disc) => {
    const polygons = ringsOf(disc).map((ring) => ring.map((at, i) => at + (i % 2 ? disc.y : disc.x)));
    layers.push(...toned(polygons, opacityOf(disc), toneOf(disc)));
  });
  return layers;
}

/** How many small discs' worth of points a stamp has to each pixel of a stroke. */
function loadOf(stamp: Stamp, style: Style): number {
  const motif = motifOf(stamp);
  if (motif) return (stamp.density / stepOf(stamp, style)) * (motif.points / 4);
  return (stamp.density / stamp.step) * Math.max(1, ...stamp.radius);
}

/** Discs are filled in a few batches, one for each weight: a fill for each disc costs four times as much. */
const discLayers = (pass: Pass, style: Style, share: number): Layer[] =>
  style.brush.stamps.flatMap((stamp, index) => {
    const thinned = { ...pass, strength: pass.strength * share };
    if (stamp.path) return shapeLayers(thinned, style, index);
    const batches = WEIGHTS.map((): number[][] => []);
    layDiscs(thinned, style, index, (disc) => batches[disc.weight].push(polygonOf(disc)));
    return batches.flatMap((polygons, weight) =>
      toned(polygons, opacityOf({ stamp, weight }), toneOf({ stamp, weight })),
    );
  });

/** An even pool, and over it each deeper level as thin rows. */
function washLayers(wash: Wash): Layer[] {
  const [left, top, right, bottom] = wash.bounds;
  const step = Math.max(1, Math.sqrt((right - left) * (bottom - top)) / 400);
  const depths = [0.3, 0.36, 0.42, 0.48, 0.54, 0.6, 0.66];
  const levels = depths.slice(1).map((): number[][] => []);
  for (let y = top; y < bottom; y += step) {
    const crossings = crossingsAt(wash.rings, y + step / 2);
    for (let i = 1; i < crossings.length; i += 2) {
      const since: (number | undefined)[] = [];
      for (let x = crossings[i - 1]; x < crossings[i] + step; x += step) {
        const depth =
          x < crossings[i] ? depthAt(wash, x, y) + 0.07 * wash.grain * (chance(x * 9, y * 9) - 0.5) : 0;
        levels.forEach((rows, level) => {
          const from = since[level];
          since[level] = depth > depths[level + 1] - 0.03 ? (from ?? x) : undefined;
          if (from !== undefined && since[level] === undefined)
            rows.push([from, y, x, y, x, y + step, from, y + step]);
        });
      }
    }
  }
  const opacityOf = (depth: number): number => Math.min(depth * wash.strength, 0.99);
  return [
    {
      opacity: opacityOf(depths[0]),
      polygons: wash.rings.map((ring) => ring.flatMap(({ x, y }) => [x, y])),
      rule: 'evenodd',
    },
    ...levels.map((polygons, i) => ({
      polygons,
      opacity: 1 - (1 - opacityOf(depths[i + 1])) / (1 - opacityOf(depths[i])),
    })),
  ];
}

/** Returns a function that leaves out some of a pass's touches, if the strands of all these would have too many points. */
export function coarsenerFor(passes: Pass[], { brush }: Style): (pass: Pass) => Pass {
  const strands = brush.ribbons.reduce((sum, { count, soft }) => sum + count * (soft ? SOFT_STEPS : 1), 0);
  const stride = Math.ceil(
    (passes.reduce((sum, { touches }) => sum + touches.length, 0) * strands) / MOST_POINTS,
  );
  return (pass) =>
    stride > 1
      ? { ...pass, touches: pass.touches.filter((_, i, { length }) => i % stride === 0 || i === length - 1) }
      : pass;
}

/** All of a picture's marks, from the bottom up. */
export function layersOf({ passes, style, wash }: Picture): Layer[] {
  const { stamps, thickness } = style.brush;
  const length = passes.reduce((sum, { touches }) => sum + touches.at(-1)!.along + style.thickness, 0);
  const discs = stamps.reduce((sum, stamp) => sum + loadOf(stamp, style), 0);
  const share = Math.min(
    MOST_DISCS / (length * discs * style.density * Math.max(style.thickness / thickness, 1)),
    1,
  );
  const coarse = coarsenerFor(passes, style);
  return [
    ...(wash && passes.length ? washLayers(wash) : []),
    ...passes.flatMap((pass) => [...strandLayers(coarse(pass), style), ...discLayers(pass, style, share)]),
  ].filter(({ opacity, polygons }) => opacity > 0 && polygons.length);
}

/** The `x`, `y`, `width` and `height` of the least box of whole numbers that holds the polygons. */
export function boxRound(polygons: number[][]): number[] {
  const least = polygons.length ? [Infinity, Infinity] : [0, 0];
  const most = least.map((value) => -value);
  for (const polygon of polygons) {
    polygon.forEach((value, i) => {
      least[i % 2] = Math.min(least[i % 2], Math.floor(value));
      most[i % 2] = Math.max(most[i % 2], Math.ceil(value));
    });
  }
  return [...least, ...most.map((value, axis) => value - least[axis])];
}
