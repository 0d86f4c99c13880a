import type { Point } from '../outline.js';
import { mix, move } from '../vector.js';
import type { Subpath } from './path.js';

/** As in SVG. */
export interface Arc {
  radii: Point;
  /** Of the ellipse, in degrees. */
  rotation: number;
  isLarge: boolean;
  isClockwise: boolean;
}

/** In radians. A cubic for this much of a circle strays by 4 millionths of its radius. */
const LONGEST_TURN = Math.PI / 4;

/** An arc as cubics, three points for each, by SVG 2, appendix B.2. There are none if it is straight. */
function cubicsOf(from: Point, to: Point, { radii, rotation, isLarge, isClockwise }: Arc): Point[] {
  const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  const [dx, dy] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2];
  // Half of the chord, in the space where the ellipse is a unit circle.
  const [x, y] = [(cos * dx + sin * dy) / Math.abs(radii[0]), (cos * dy - sin * dx) / Math.abs(radii[1])];
  const chord = Math.hypot(x, y);
  if (!(chord > 0 && chord < Infinity)) return [];
  const [rx, ry] = radii.map((radius) => Math.abs(radius) * Math.max(chord, 1));
  const small = Math.asin(Math.min(chord, 1));
  const half = (isLarge ? Math.PI - small : small) * (isClockwise ? 1 : -1);
  const start = Math.atan2(y, x) + (isClockwise ? Math.PI : -Math.PI) / 2 - half;
  const count = Math.ceil(Math.abs(2 * half) / LONGEST_TURN - 1e-6) || 1;
  const turn = (2 * half) / count;
  const handle = (4 / 3) * Math.tan(turn / 4);

  const onEllipse = (a: number, b: number): Point => [
    cos * rx * a - sin * ry * b,
    sin * rx * a + cos * ry * b,
  ];
  const pointAt = (angle: number): Point =>
    move(from, onEllipse(Math.cos(angle) - Math.cos(start), Math.sin(angle) - Math.sin(start)), 1);
  const controlAt = (angle: number, side: number): Point =>
    move(pointAt(angle), onEllipse(-Math.sin(angle), Math.cos(angle)), side * handle);
  return Array.from({ length: count }, (_, i) => {
    const end = start + (i + 1) * turn;
    return [controlAt(end - turn, 1), controlAt(end, -1), i < count - 1 ? pointAt(end) : to];
  }).flat();
}

/** Makes subpaths from the commands that SVG path data and CSS `shape()` share. It starts with a move. */
export class Pen {
  here: Point = [0, 0];
  readonly subpaths: (Subpath & { outline: Point[][] })[] = [];
  /** The points of the outlines at which a command ends. An arc has others on its way. */
  readonly ends = new Set<Point>();
  /** Of the last command, if that was a curve. */
  #controls: Point[] = [];

  moveTo(to: Point): void {
    this.subpaths.push({ outline: [[to]], closed: false });
    this.#arrive(to);
  }

  lineTo(to: Point): void {
    this.#outline.push([to]);
    this.#arrive(to);
  }

  /** One control point makes a quadratic curve, and two a cubic. */
  curveTo(controls: Point[], to: Point): void {
    const [first, second] = controls;
    const cubic = second ? controls : [mix(this.here, first, 2 / 3), mix(to, first, 2 / 3)];
    this.#outline.at(-1)!.push(...cubic, to);
    this.#arrive(to, controls);
  }

  /** The same, but for the first control point, which mirrors the last of a curve of the same kind. */
  smoothTo(controls: Point[], to: Point): void {
    const last = this.#controls.length === controls.length + 1 ? this.#controls.at(-1)! : this.here;
    this.curveTo([mix(last, this.here, 2), ...controls], to);
  }

  arcTo(arc: Arc, to: Point): void {
    const cubics = cubicsOf(this.here, to, arc);
    if (!cubics.length) return this.lineTo(to);
    this.#outline.at(-1)!.push(...cubics);
    this.#arrive(to);
  }

  close(): void {
    const subpath = this.subpaths.at(-1)!;
    subpath.closed = true;
    this.#arrive(subpath.outline[0][0]);
  }

  /** What is drawn after a subpath has closed starts another. */
  get #outline(): Point[][] {
    if (this.subpaths.at(-1)!.closed) this.moveTo(this.here);
    return this.subpaths.at(-1)!.outline;
  }

  #arrive(at: Point, controls: Point[] = []): void {
    this.here = at;
    this.ends.add(at);
    this.#controls = controls;
  }
}
