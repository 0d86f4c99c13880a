// GeoJSON positions as RFC 7946 has them: altitude is optional and is not distance, and degrees have a range.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dropCrumbs, fillHoles, smooth } from '../../src/geometry.ts';
import { between, forAll } from '../geometry/outlines.js';

const METHODS = ['chaikin', 'densify', 'spline', 'kernel', 'flow'];
const read = (text) => text.split(', ').map((position) => position.split(' ').map(Number));
const line = (coordinates) => ({ type: 'LineString', coordinates });
const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });
const flat = (positions) => positions.map(([x, y]) => [x, y]);
const along = (positions, options) => smooth(line(positions), options).coordinates;
const altitudes = (positions, options) => along(positions, options).map(([, , z]) => +z.toFixed(9));

const track = read('8 46 1200, 8.01 46.005 1500, 8.02 46 1100, 8.03 46.01 1400, 8.035 46.02 1250');

describe('altitude', () => {
  const choices = [
    ...METHODS.map((method) => ({ method })),
    { method: 'densify', maxDistance: 0.5 },
    { method: 'kernel', maxDistance: 0.5 },
    { method: 'kernel', bandwidth: 'silverman' },
    { method: 'kernel', bandwidth: 'cross-validation', n: 2 },
    { method: 'flow', neighbors: 2, normalProjection: true },
  ];

  it.each(choices)('leaves x and y as they are without it, for %j', (options) => {
    const place = fc.oneof(fc.constant([1, 1]), fc.tuple(between(0, 3), between(0, 3)));
    const rest = fc.array(between(-50, 4000), { maxLength: 2 });
    const position = fc.tuple(place, rest).map((parts) => parts.flat());
    forAll(fc.array(position, { minLength: 2, maxLength: 6 }), (positions) => {
      const result = along(positions, options);
      expect(flat(result)).toEqual(along(flat(positions), options));
      expect(result.flat().filter((value) => !Number.isFinite(value))).toEqual([]);
    });
  });

  it('is not distance in GeoJSON, and still is in a plain array', () => {
    const options = { method: 'densify', maxDistance: 0.005 };
    expect(along(track, options)).toHaveLength(13);
    expect(smooth(track, options).length).toBeGreaterThan(200_000);
  });

  it('is smoothed along with the rest', () => {
    expect(altitudes(read('0 0 10, 2 0 30'), { method: 'densify', n: 2 })).toEqual([10, 20, 30]);
    for (const [x, , z] of along(read('0 0 0, 1 2 100, 3 0 300, 4 4 400'), { method: 'kernel' })) {
      expect(z).toBeCloseTo(100 * x, 9);
    }
  });

  it('is filled in by distance where it is missing, and held past the ends', () => {
    const partial = read('0 0, 1 0 10, 2 0, 5 0 50, 6 0');
    expect(altitudes(partial, { method: 'densify', n: 1 })).toEqual([10, 10, 20, 50, 50]);
  });

  it('is filled in round the join of a ring, which stays closed', () => {
    const ring = read('0 0, 1 0 10, 1 1, 0 1 30, 0 0');
    expect(altitudes(ring, { method: 'densify', n: 1 })).toEqual([20, 10, 20, 30, 20]);
    for (const method of METHODS) {
      const [result] = smooth(polygon(ring), { method }).coordinates;
      expect(result.at(-1)).toEqual(result[0]);
    }
  });

  it('climbs all the way round a loop that ends above its start', () => {
    const ramp = read('0 0 0, 1 0 10, 1 1 20, 0 1 30, 0 0 40');
    expect(altitudes(ramp, { method: 'densify', n: 2 })).toEqual([0, 5, 10, 15, 20, 25, 30, 35, 40]);
    const curved = altitudes(ramp, { method: 'spline' });
    expect([curved[0], curved.at(-1)]).toEqual([0, 40]);
    expect(curved).toEqual(curved.toSorted((a, b) => a - b));
  });

  it('stays with its point under flow, or stays missing', () => {
    const cloud = { type: 'MultiPoint', coordinates: read('0 0 5, 1 0, 2 1 900 7') };
    const { coordinates } = smooth(cloud, { method: 'flow' });
    expect(coordinates.map((position) => position.slice(2))).toEqual([[5], [], [900, 7]]);
    expect(smooth(cloud)).toEqual(cloud);
  });

  it('may be on some positions only in what is cleaned', () => {
    const shape = polygon(read('0 0 1, 4 0, 4 4 2, 0 0 1'));
    expect([dropCrumbs(shape, 1), fillHoles(shape, 1)]).toEqual([shape, shape]);
  });

  it('is read from typed arrays, and the input is left alone', () => {
    const typed = track.map((position) => new Float64Array(position));
    for (const method of METHODS) expect(along(typed, { method })).toEqual(along(track, { method }));
    expect(typed.map((position) => [...position])).toEqual(track);
  });
});

describe('longitude and latitude', () => {
  const extreme = (positions, axis) => Math.max(...positions.map((position) => Math.abs(position[axis])));
  const cut = read('170 0, 180 0, 180 10, 170 10, 170 0');

  it.each([
    ['a polygon cut at 180', cut, 0, 180],
    ['one cut at -180', cut.map(([x, y]) => [-x, y]), 0, 180],
    ['one that reaches a pole', read('0 -80, 0 -90, 10 -90, 10 -80, 0 -80'), 1, 90],
    ['one a rounding error past 180', cut.with(1, [180.00000000000006, 0]), 0, 180.00000000000006],
  ])('keep a spline of %s in range', (_, ring, axis, limit) => {
    expect(extreme(smooth(polygon(ring), { method: 'spline' }).coordinates[0], axis)).toBe(limit);
  });

  it.each([
    { method: 'flow', step: 1, iterations: 1 },
    { method: 'kernel', kernel: (u) => (3 - u * u) * Math.exp((-u * u) / 2) },
  ])('keep %j in range', (options) => {
    const path = read('180 0, 170 0, 180 0.1, 180 60, 180 61, 180 62');
    expect(extreme(smooth(path, options), 0)).toBeGreaterThan(180);
    expect(extreme(along(path, options), 0)).toBe(180);
  });

  it('leave other units, altitude and plain arrays free', () => {
    const metres = cut.map(([x, y]) => [x, 100 * y]);
    expect(along(metres, { method: 'spline' })).toEqual(smooth(metres, { method: 'spline' }));
    expect(extreme(smooth(cut, { method: 'spline' }), 0)).toBeCloseTo(181.875, 9);
    expect(extreme(along(track, { method: 'spline' }), 2)).toBeGreaterThan(1500);
  });
});

describe('what one function returns', () => {
  it('the next accepts, even when nothing is left', () => {
    const gone = dropCrumbs(polygon(read('0 0, 1 0, 0 1, 0 0')), 4);
    expect([gone, fillHoles(gone, 4), dropCrumbs(gone, 4), smooth(gone)]).toEqual([null, null, null, null]);
    expect(() => smooth(gone, { refinements: -1 })).toThrow(/refinements/);
  });

  it('is within the range of numbers, though a spline overshoots', () => {
    const vast = smooth(read('0 0, 1e100 0, 1e100 1, 0 1, 0 0'), { method: 'spline' });
    expect(smooth(vast)).toHaveLength(193);
  });

  it.each(METHODS)('by %s goes through every other, and stays a valid polygon', (first) => {
    const once = smooth(polygon(read('179 89 3, 180 89, 180 90 5, 179 89 3')), { method: first });
    for (const method of METHODS) {
      const [ring] = fillHoles(dropCrumbs(smooth(once, { method }), 0), 0).coordinates;
      expect(ring.length).toBeGreaterThan(3);
      expect(ring.at(-1)).toEqual(ring[0]);
      expect(ring.filter(([x, y]) => !(x <= 180 && y <= 90))).toEqual([]);
    }
  });

  it.each(['Point', 'MultiPoint', 'LineString', 'MultiLineString', 'Polygon', 'MultiPolygon'])(
    'may be an empty %s',
    (type) => expect(smooth(dropCrumbs({ type, coordinates: [] }, 0))).toEqual({ type, coordinates: [] }),
  );

  it('shares no position with the input', () => {
    const input = { type: 'GeometryCollection', geometries: [line(track), polygon(track, track)] };
    const results = [dropCrumbs(input, 0), fillHoles(input, 0), smooth(input, { refinements: 0 })];
    for (const { geometries } of [...results, smooth(input, { method: 'flow', iterations: 0 })]) {
      const positions = [...geometries[0].coordinates, ...geometries[1].coordinates.flat()];
      expect(positions.filter((position) => track.includes(position))).toEqual([]);
    }
  });
});
