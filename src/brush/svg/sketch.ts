// A sketch as SVG, from the same coats as the screen's.
import type { Pigment } from '../color/pigment.js';
import type { InkLayer } from '../ink/plan.js';
import type { Rect } from '../raster/disc.js';
import type { Coat } from '../sketch/coat.js';
import { groupsAt } from '../sketch/groups.js';
import { grown, holds, isUpright, meet, type Region, toDevice, union } from '../sketch/region.js';
import { type Drawn, Scene } from '../sketch/scene.js';
import type { Paint, Ramp, Shape } from '../sketch/types.js';
import { finish } from '../steps.js';
import { SvgFile } from './file.js';
import { pictureMarkup } from './picture.js';
import { gradedRect, inColor, inPigment, stopsMarkup, through } from './pigment.js';
import { faded, matrixText, polygonData, shortNumber } from './text.js';

/** Regions are written in whole numbers, of which this many make a pixel. */
const UNITS = 20;
/** In pixels: how far past a shape's box its marks may reach. */
const SLACK = 20;

/** The markup of what stays as it is: by the index of its item, and any definitions that this refers to. */
export interface KeptMarkup {
  items: Map<number, string>;
  definitions: string;
  /** What lies under all items, and a box that the view must take in for it. */
  backdrop: string;
  box: Rect;
}

function pathOf({ rings, isEvenOdd }: Region, rule: 'fill-rule' | 'clip-rule'): string {
  const data = polygonData(rings, UNITS, 0.08);
  return `<path ${rule}="${isEvenOdd ? 'evenodd' : 'nonzero'}" transform="scale(${shortNumber(1 / UNITS)})" d="${data}"/>`;
}

function gradientOf({ matrix, focus, spread, stops }: Ramp): string {
  const common = `gradientUnits="userSpaceOnUse" gradientTransform="${matrixText(matrix)}" spreadMethod="${spread}"`;
  if (!focus)
    return `<linearGradient ${common} x1="0" y1="0" x2="1" y2="0">${stopsMarkup(stops)}</linearGradient>`;
  const [fx, fy, fr] = focus.map((value) => shortNumber(value));
  return `<radialGradient ${common} cx="0" cy="0" r="1" fx="${fx}" fy="${fy}" fr="${fr}">${stopsMarkup(stops)}</radialGradient>`;
}

class SketchWriter {
  readonly file = new SvgFile();
  readonly #indices: Map<Drawn, number>;

  constructor(
    private readonly drawn: Drawn[],
    private readonly pigment: Pigment,
    private readonly kept: KeptMarkup,
  ) {
    this.#indices = new Map(drawn.map((one, i) => [one, i]));
  }

  write(list = this.drawn, depth = 0): string {
    return groupsAt(list, depth)
      .map(({ members, opacity, isSingle }) =>
        isSingle ? this.#item(members[0]) : faded(opacity, this.write(members, depth + 1)),
      )
      .join('');
  }

  #item(drawn: Drawn): string {
    const { coats, clips, box } = drawn;
    const markup =
      this.kept.items.get(this.#indices.get(drawn)!) ?? coats.map((coat) => this.#coat(coat, drawn)).join('');
    const cuts = (clip: Region[]): boolean =>
      !clip.some((region) => isUpright(region) && holds(region.bounds, grown(box, 3)));
    return this.#clipped(markup, clips.filter(cuts));
  }

  #coat({ paint, picture, ground, hides, regions }: Coat, drawn: Drawn): string {
    const shape = (): string => pathOf(regions[0], 'fill-rule');
    // A file cannot take ink away, so it covers that with the paper's colour, but only where there may be any.
    const index = this.#indices.get(drawn)!;
    const isOverInk = hides > 0 && this.drawn.some(({ box }, i) => i < index && meet(box, drawn.box));
    const paper = isOverInk
      ? inColor([...(drawn.item as Shape).paper.slice(0, 3), 255 * hides], shape())
      : '';
    const marks = this.#clipped(
      picture ? pictureMarkup(this.file, picture) : '',
      regions.slice(0, 1).map((region) => [region]),
    );
    const painted = this.#painted(paint, (ground ? faded(ground, shape()) : '') + marks, drawn);
    return this.#clipped(
      paper + painted,
      regions.slice(1).map((region) => [region]),
    );
  }

  #painted({ color, opacity, ramp, isShared }: Paint, marks: string, { box }: Drawn): string {
    const area = toDevice(grown(box, SLACK), 1);
    if (isShared) {
      for (const corner of [0, 2]) this.file.include(area[corner], area[corner + 1]);
      return inPigment(this.file, { ...this.pigment, opacity }, marks);
    }
    if (!ramp || !marks) return inColor([...color.slice(0, 3), color[3] * opacity], marks);
    return faded(opacity, through(this.file, marks, gradedRect(this.file, gradientOf(ramp), area), area));
  }

  #clipped(markup: string, clips: Region[][]): string {
    return clips.reduce((inner, clip) => {
      const paths = clip.map((region) => pathOf(region, 'clip-rule')).join('');
      return inner && `<g clip-path="url(#${this.file.idOf(`<clipPath>${paths}</clipPath>`)})">${inner}</g>`;
    }, markup);
  }
}

/** The whole picture of a sketch's layer as an SVG document, whose view takes in the layer's frame. */
export function sketchToSvg({ sketch, drawing, pigment }: InkLayer, kept: KeptMarkup): string {
  const scene = new Scene(0);
  finish(scene.update(sketch!.picture));
  const writer = new SketchWriter(scene.drawn, pigment, kept);
  const [{ x, y, width, height }] = drawing.frames;
  const view = union([x, y, x + width, y + height], kept.box).map(Math.round);
  return writer.file.write(
    (kept.definitions && `<defs>${kept.definitions}</defs>`) + kept.backdrop + writer.write(),
    view,
  );
}
