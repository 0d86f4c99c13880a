// The worker's whole program. Anywhere else it does nothing.
import { type Answer, type Command, Inker } from '../../brush/ink/inker.js';
import type { TileUpdate } from '../../brush/ink/plan.js';
import { StrokeInk } from '../../brush/ink/stroke-ink.js';
import { maskCourseOf } from '../../brush/mask/course.js';
import { SketchInk } from '../../brush/sketch/sketch-ink.js';

/** In milliseconds. A more urgent request waits this long at most. */
const SLICE = 6;
/** While it is at work, it says so this often, in milliseconds. */
const HEARTBEAT = 250;

/** Makes a bitmap of a tile that is sent whole. If it cannot, the tile keeps its patch. */
async function toBitmap(tile: TileUpdate): Promise<void> {
  const [patch] = tile.patches;
  if (!patch) return;
  tile.bitmap = await createImageBitmap(new ImageData(patch.bytes, patch.area[2] - patch.area[0]));
  tile.patches = [];
}

class InkServer {
  readonly #inker = new Inker(
    SLICE,
    (answer) => void this.#answer(answer),
    () => this.#beat(),
  );
  /** The requests under way whose tiles are sent whole, and so as bitmaps. */
  readonly #asBitmaps = new Set<number>();
  #lastWord = -Infinity;

  constructor() {
    addEventListener('message', ({ data }) => this.#onCommand(data));
    this.#beat();
  }

  #onCommand(command: Command): void {
    this.#asBitmaps.delete(command.id);
    if (command.kind === 'forget') return this.#inker.forget(command.id);
    const { plan, sendsWholeTiles } = command.request;
    if (sendsWholeTiles) this.#asBitmaps.add(command.id);
    this.#inker.make(command, () => (plan.layers[0].sketch ? new SketchInk() : new StrokeInk(maskCourseOf)));
  }

  async #answer(answer: Answer): Promise<void> {
    const layers = 'update' in answer ? answer.update.layers : [];
    const tiles = layers.flatMap(({ tiles }) => tiles);
    // Only a canvas that takes patches can be told its colour space.
    const inSrgb = layers.flatMap(({ tiles, space }) => (space === 'display-p3' ? [] : tiles));
    if (this.#asBitmaps.delete(answer.id)) await Promise.allSettled(inSrgb.map(toBitmap));
    const transfer = tiles.flatMap(({ bitmap, patches }): Transferable[] =>
      bitmap ? [bitmap] : patches.map(({ bytes }) => bytes.buffer),
    );
    this.#say(answer, transfer);
  }

  #beat(): void {
    if (performance.now() > this.#lastWord + HEARTBEAT) this.#say(null, []);
  }

  #say(answer: Answer | null, transfer: Transferable[]): void {
    this.#lastWord = performance.now();
    postMessage(answer, { transfer });
  }
}

if ('importScripts' in globalThis) new InkServer();
