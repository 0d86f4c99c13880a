// What an inker answers, and how much it shades for that.
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Inker } from '../../src/brush/ink/inker.ts';
import { MOST_UNNAMED_PIXELS, StrokeInk } from '../../src/brush/ink/stroke-ink.ts';
import { passesUntil } from '../../src/brush/passes.ts';
import { courseOf, pictureOf } from '../../src/brush/picture.ts';
import { piecesOf } from '../../src/brush/raster/pieces.ts';
import { planeOf } from '../../src/brush/raster/plane.ts';
import { shade } from '../../src/brush/raster/shade.ts';
import { brushes } from '../../src/brush/registry.ts';
import { finish } from '../../src/brush/steps.ts';
import { toStyle } from '../../src/brush/style.ts';

vi.mock('../../src/brush/raster/shade.ts', { spy: true });

const areaOf = ([left, top, right, bottom]) => (right - left) * (bottom - top);
const sum = (values) => values.reduce((total, value) => total + value, 0);

function planOf({
  brush = 'pencil',
  width = 300,
  height = 160,
  mark = 'box',
  fill,
  progress = 1,
  color = [0, 0, 0, 255],
  ...options
}) {
  const drawing = {
    frames: [{ x: 0, y: 0, width, height, radii: Array(4).fill([16, 16]), smoothing: 0.6 }],
    mark,
    fill: fill && { kind: fill },
    offset: [0, 0, 0, 0],
    sides: [true, true, true, true],
    style: toStyle(brushes.get(brush), options),
  };
  const pigment = { color, opacity: 1, backedFrom: 1 };
  return { layers: [{ name: 'only', drawing, pigment, progress }], resolution: options.resolution ?? 1 };
}

/** One stroke, with the opacities that its updates have left on each tile. */
class Screen {
  ink = new StrokeInk();
  tiles = new Map();

  /** Returns the update's tiles, and how many pixels were shaded for it. */
  show(stroke, tiles) {
    shade.mockClear();
    // It must survive the way to a worker.
    const [layer] = finish(this.ink.update(structuredClone({ plan: planOf(stroke), tiles }))).layers;
    const before = this.tiles;
    this.tiles = new Map();
    for (const { key, area, state, patches } of layer.tiles.filter(({ state }) => state !== 'unmade')) {
      const opacities = state === 'kept' ? before.get(key).opacities : new Uint8Array(areaOf(area));
      for (const {
        area: [left, top, right],
        bytes,
      } of patches)
        for (let i = 0, width = right - left; i < bytes.length / 4; i++)
          opacities[
            (top - area[1] + Math.floor(i / width)) * (area[2] - area[0]) + left - area[0] + (i % width)
          ] = bytes[4 * i + 3];
      this.tiles.set(key, { area, opacities });
    }
    return { ...layer, shaded: sum(shade.mock.calls.map(([, area]) => areaOf(area))) };
  }

  /** The opacities over `VIEW`. */
  get opacities() {
    const all = new Uint8Array(areaOf(VIEW));
    for (const { area, opacities } of this.tiles.values()) {
      const width = area[2] - area[0];
      opacities.forEach((opacity, i) => {
        if (opacity)
          all[
            (area[1] + Math.floor(i / width) - VIEW[1]) * (VIEW[2] - VIEW[0]) +
              area[0] +
              (i % width) -
              VIEW[0]
          ] = opacity;
      });
    }
    return all;
  }
}

const VIEW = [-40, -40, 400, 260];

/** The same stroke, shaded in one go on one plane. */
function shadedWhole(stroke) {
  const [{ drawing, progress }] = planOf(stroke).layers;
  const picture = finish(pictureOf(courseOf(drawing)));
  const passes = progress < 1 && !picture.wash ? passesUntil(picture.passes, progress) : picture.passes;
  const plane = planeOf(VIEW[0], VIEW[1], VIEW[2] - VIEW[0], VIEW[3] - VIEW[1]);
  finish(shade(plane, VIEW, VIEW, finish(piecesOf({ ...picture, passes }, 1)), picture.style, 1));
  return plane.pixels.map((pixel) => pixel & 255);
}

it('shows the latest plan, whatever came before it', () => {
  const medium = fc.record({
    brush: fc.constantFrom('pen', 'pencil', 'marker', 'charcoal', 'watercolor'),
    fill: fc.constantFrom(undefined, undefined, 'hatch', 'wash'),
  });
  const change = fc.record({
    width: fc.constantFrom(120, 300, 301, 340),
    height: fc.constantFrom(160, 184),
    progress: fc.constantFrom(0, 0.3, 0.32, 0.8, 1, 1),
    color: fc.constantFrom([0, 0, 0, 255], [200, 0, 0, 255]),
  });
  fc.assert(
    fc.property(medium, fc.array(change, { minLength: 2, maxLength: 4 }), (medium, changes) => {
      const screen = new Screen();
      for (const change of changes) screen.show({ ...medium, ...change });
      const [shown, wanted] = [screen.opacities, shadedWhole({ ...medium, ...changes.at(-1) })];
      const wrong = shown.reduce((count, opacity, i) => count + (Math.abs(opacity - wanted[i]) > 3), 0);
      expect(wrong, 'pixels that differ').toBeLessThan(4);
    }),
    { seed: 1, numRuns: 60 },
  );
});

describe('shades', () => {
  it.each([...brushes.keys()])('nothing for a new colour of %s', (brush) => {
    const screen = new Screen();
    screen.show({ brush });
    const { shaded, tiles } = screen.show({ brush, color: [0, 0, 255, 255] });
    expect([shaded, tiles.map(({ patches }) => patches.length)]).toEqual([0, tiles.map(() => 1)]);
  });

  it.each(['ink', 'marker'])('little more than the tip as %s is revealed, either way', (brush) => {
    const screen = new Screen();
    const stroke = { brush, width: 900, height: 600, resolution: 2 };
    const whole = new Screen().show(stroke).shaded;
    expect(screen.show({ ...stroke, progress: 0 }).shaded, 'before it starts').toBe(0);
    const steps = Array.from({ length: 20 }, (_, i) =>
      screen.show({ ...stroke, progress: 0.0499 * (i + 1) }),
    );
    expect(Math.max(...steps.map(({ shaded }) => shaded)), 'the first time').toBeLessThan(whole / 8);
    for (const progress of [0.5, 0.1, 0.9, 0.2])
      expect(screen.show({ ...stroke, progress }).shaded, `at ${progress}`).toBeLessThan(whole / 10);
    expect(screen.show({ ...stroke, progress: 1 }).shaded).toBeLessThan(whole / 20);
  });

  it('nothing as a wash fades in', () => {
    const screen = new Screen();
    screen.show({ fill: 'wash', progress: 0 });
    expect(screen.show({ fill: 'wash', progress: 0.4 })).toMatchObject({ shaded: 0, opacity: 0.4 });
  });

  it.each(['hatch', 'wash'])('about as much for a line more of %s at 100 lines as at 10', (fill) => {
    const [few, many] = [10, 100].map((lines) => {
      const screen = new Screen();
      const bubble = (more) =>
        screen.show({ fill, width: 600, height: 24 * (lines + more), resolution: 2 }).shaded;
      bubble(0);
      // Over the height of a tile, less the one line that may widen the gaps of a huge fill.
      const costs = Array.from({ length: 11 }, (_, i) => bubble(i + 1));
      return sum(costs) - Math.max(...costs);
    });
    expect(many).toBeLessThan(1.5 * few);
  });

  it('only near the two edges that move as a hatched box shrinks both ways', () => {
    const screen = new Screen();
    screen.show({ fill: 'hatch', mark: 'none', width: 700, height: 500 });
    const { shaded } = screen.show({ fill: 'hatch', mark: 'none', width: 697, height: 497 });
    expect(shaded).toBeGreaterThan(0);
    expect(shaded).toBeLessThan((700 * 500) / 3);
  });

  it('a small part of a 2000px spray box as it widens', () => {
    const screen = new Screen();
    const [mount, resize] = [2000, 2001].map(
      (width) => screen.show({ brush: 'spray', width, height: 2000 }).shaded,
    );
    expect(resize).toBeGreaterThan(0);
    expect(resize).toBeLessThan(mount / 4);
  });

  it('a thick stroke of countless dabs at a lower resolution', () => {
    const { resolution } = new Screen().show({
      brush: 'watercolor',
      thickness: 200,
      passes: 8,
      dash: [1, 1],
      resolution: 2,
    });
    expect(resolution).toBeLessThan(0.3);
  });
});

it('makes only some tiles of a huge box, and then those that are named', () => {
  const screen = new Screen();
  const stroke = { fill: 'hatch', width: 760, height: 20_000, resolution: 2 };
  const made = ({ tiles }) => tiles.filter(({ state }) => state !== 'unmade');
  const first = screen.show(stroke, { wanted: [], unwanted: [] });
  expect(sum(made(first).map(({ area }) => areaOf(area)))).toBeLessThan(1.05 * MOST_UNNAMED_PIXELS);
  const keys = first.tiles.map(({ key }) => key);
  const second = screen.show(stroke, { wanted: keys.slice(-2), unwanted: keys.slice(0, -2) });
  expect(made(second).map(({ key }) => key)).toEqual(keys.slice(-2));
});

it('gives a wash half the resolution on a fine screen, but not a line or an image', () => {
  const resolutionOf = (stroke, more) => {
    const plan = { ...planOf({ ...stroke, resolution: 3 }), isFine: true, ...more };
    return finish(new StrokeInk().update({ plan })).layers[0].resolution;
  };
  const wash = { fill: 'wash' };
  expect([resolutionOf(wash), resolutionOf({}), resolutionOf(wash, { image: {} })]).toEqual([1.5, 3, 3]);
});

describe('an inker', () => {
  const make = (id, rank, plan = planOf({})) => ({ kind: 'make', id, rank, request: { plan } });
  const answersTo = (count, commands) =>
    new Promise((done) => {
      const answers = [];
      const inker = new Inker(1, (answer) => answers.push(answer) === count && done(answers));
      for (const command of commands) {
        if (command.kind === 'make') inker.make(command, () => new StrokeInk());
        else inker.forget(command.id);
      }
    });

  it('answers the lowest rank first, and drops what is forgotten', async () => {
    const answers = await answersTo(3, [
      make(1, 3),
      make(2, 1),
      make(3, 0),
      make(4, 2),
      { kind: 'forget', id: 2 },
    ]);
    expect(answers.map(({ id }) => id)).toEqual([3, 4, 1]);
  });

  it('reports a failure, and goes on', async () => {
    const answers = await answersTo(2, [make(1, 0, { layers: [{ name: 'bad', drawing: {} }] }), make(2, 0)]);
    expect(answers.map((answer) => Object.keys(answer))).toEqual([
      ['id', 'error'],
      ['id', 'update'],
    ]);
  });
});
