// From the items of a sketch to the coats of each shape. A shape that has not changed keeps those that it had.
import type { Rect } from '../raster/disc.js';
import { toSeed } from '../noise.js';
import type { Steps } from '../steps.js';
import { toStyle } from '../style.js';
import type { Brush } from '../types.js';
import { alphaOf, type Coat } from './coat.js';
import { fillCoats } from './fill-coats.js';
import { lineCoat } from './line-coat.js';
import { grown, insideOf, meet, type Region, union } from './region.js';
import type { Item, Kept, Outline, Shape, Sketch } from './types.js';

/** An item, as it is drawn. One that is kept has no coats. */
export interface Drawn {
  item: Item;
  /** Of all that decides its coats. */
  hash: number;
  /** About where it lies, in CSS pixels. */
  box: Rect;
  coats: Coat[];
  /** As the item's own. */
  clips: Region[][];
}

/** What an item's text tells by itself. */
interface Parsed {
  item: Item;
  /** Round a shape's fill. */
  box: Rect;
}

/** Values that are kept for as long as each round asks for them. */
class Rounds<Value> {
  #last = new Map<string, Value>();
  #next = new Map<string, Value>();

  find(key: string): Value | undefined {
    const value = this.#next.get(key) ?? this.#last.get(key);
    return value && this.keep(key, value);
  }

  keep(key: string, value: Value): Value {
    this.#next.set(key, value);
    return value;
  }

  get(key: string, make: () => Value): Value {
    return this.find(key) ?? this.keep(key, make());
  }

  endRound(): void {
    [this.#last, this.#next] = [this.#next, new Map()];
  }
}

function parse(text: string): Parsed {
  const item: Item = JSON.parse(text);
  return { item, box: item.kind === 'shape' ? insideOf(item.outline).bounds : item.box };
}

function* coatsOf(shape: Shape, brush: Brush, take: number, labels: Kept[]): Steps<Coat[]> {
  const { fill, line, manner } = shape;
  const style = { ...toStyle(brush, { ...manner, thickness: manner.thickness || undefined }), take };
  const filled = fill ? yield* fillCoats(shape, fill, style, labels) : [];
  const lined = line && (yield* lineCoat(shape, line, style));
  // A line of the paper's colour must not rub out the outline that a fill has been given in its place.
  const isFirst = line?.isFirst || filled.some(({ turn }) => turn === 'line');
  return !lined ? filled : isFirst ? [lined, ...filled] : [...filled, lined];
}

/** Round the middle of every mark, and the widest of them. */
function boxOf(coats: Coat[], own: Rect): Rect {
  let box = own;
  for (const { picture, regions, turn } of coats) {
    if (turn === 'fill') continue;
    if (regions.length) box = union(box, regions[0].bounds);
    else
      for (const { touches } of picture!.passes)
        for (const { x, y, half } of touches) box = union(box, grown([x, y, x, y], half));
  }
  return box;
}

/** Whether nothing shows through the shape's fill in the SVG itself. */
export const isOpaque = (item: Item): boolean =>
  item.kind === 'shape' && item.fill !== undefined && alphaOf(item.fill) > 0.5;

/** One take of a sketch. */
export class Scene {
  drawn: Drawn[] = [];
  #version?: number;
  readonly #parsed = new Rounds<Parsed>();
  readonly #shapes = new Rounds<Drawn>();
  readonly #clips = new Rounds<Region>();
  /** A message brings new copies, but the grain that is made for a brush goes by the object. */
  readonly #brushes = new Rounds<Brush>();

  constructor(private readonly take: number) {}

  *update({ version, items, brushes }: Sketch): Steps {
    if (version === this.#version) return;
    const parsed: Parsed[] = [];
    for (const text of items) {
      parsed.push(this.#parsed.get(text, () => parse(text)));
      yield;
    }
    const known = new Map(
      Object.entries(brushes).map(([name, brush]) => {
        const text = JSON.stringify(brush);
        return [name, { hash: toSeed(text), brush: this.#brushes.get(text, () => brush) }];
      }),
    );

    const drawn: Drawn[] = [];
    const labelsAbove: Kept[] = [];
    for (let i = items.length; i--;) {
      const { item, box } = parsed[i];
      const clips = (): Region[][] => item.clips.map((clip) => clip.map((outline) => this.#clipOf(outline)));
      if (item.kind !== 'shape') {
        if (item.kind === 'label') labelsAbove.push(item);
        drawn.push({ item, hash: 0, box, coats: [], clips: clips() });
        continue;
      }
      const labels = item.fill ? labelsAbove.filter((label) => meet(label.box, box)) : [];
      const { hash, brush } = known.get(item.manner.brush)!;
      const key = `${items[i]} ${hash} ${labels.map((label) => [label.box, label.color])}`;
      let shape = this.#shapes.find(key);
      if (!shape) {
        const coats = yield* coatsOf(item, brush, this.take, labels);
        shape = this.#shapes.keep(key, {
          item,
          hash: toSeed(key),
          box: boxOf(coats, box),
          coats,
          clips: clips(),
        });
      }
      drawn.push(shape);
      yield;
    }
    for (const rounds of [this.#parsed, this.#shapes, this.#clips, this.#brushes]) rounds.endRound();
    this.drawn = drawn.reverse();
    this.#version = version;
  }

  #clipOf(outline: Outline): Region {
    return this.#clips.get(JSON.stringify(outline), () => insideOf(outline));
  }
}
