import { describe, expect, it } from 'vitest';
import { brushNames, strokeToSvg } from '../../src/brush.ts';
import { squirclePath } from '../../src/geometry.ts';
import { simplify } from '../../src/geometry/simplify.ts';

const FRAME = squirclePath({ width: 260, height: 140, radius: 16 });
const idsIn = (svg) => [...svg.matchAll(/ id="(.*?)"/g)].map(([, id]) => id);

describe('a frame of 260 by 140px as SVG', () => {
  it.each(brushNames())('is at most 60 kB in %s, and 200 kB hatched', (brush) => {
    expect(strokeToSvg(FRAME, { brush }).length).toBeLessThanOrEqual(60_000);
    expect(strokeToSvg(FRAME, { brush, fill: 'hatch' }).length).toBeLessThanOrEqual(200_000);
  });

  it('says its grain once, so that a stroke ten times as long is not three times the text', () => {
    const [short, long] = [300, 3000].map((length) => strokeToSvg(`M0 0h${length}`, { brush: 'charcoal' }));
    expect(long.length / short.length).toBeLessThan(3);
  });

  it.each(['hatch', 'wash'])('refers only to what it defines, with a %s', (fill) => {
    const svg = strokeToSvg(FRAME, { brush: 'crayon', fill });
    const referred = [...svg.matchAll(/(?:href="|url\()#?(.*?)[")]/g)].map(([, id]) => id);
    expect(new Set(referred)).toEqual(new Set(idsIn(svg)));
    expect(svg).not.toMatch(/<(image|filter|style|script)/);
  });

  it('shares no id with another file', () => {
    const files = [{}, { seed: 2 }, { color: 'red' }, { thickness: 9 }];
    const ids = files.flatMap((options) => idsIn(strokeToSvg(FRAME, { brush: 'crayon', ...options })));
    expect(new Set(ids).size).toBe(ids.length);
  });
});

it('simplifies a line to the points that stray from it', () => {
  const points = [
    [0, 0],
    [1, 0.05],
    [2, 0],
    [3, 3],
    [4, 0],
    [0, 0],
  ];
  expect(simplify(points, 0.1)).toEqual(points.toSpliced(1, 1));
});
