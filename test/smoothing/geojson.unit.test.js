import { describe, expect, it } from 'vitest';
import { dropCrumbs, fillHoles, smooth } from '../../src/geometry.ts';

const square = (at, size) =>
  [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
    [0, 0],
  ].map((point) => point.map((value) => at + value * size));
const geometry =
  (type) =>
  (...coordinates) => ({ type, coordinates });
const [polygon, polygons, line, lines] = ['Polygon', 'MultiPolygon', 'LineString', 'MultiLineString'].map(
  geometry,
);
const feature = (content) => ({ type: 'Feature', id: 7, properties: { name: 'lake' }, geometry: content });
const collection = (...contents) => ({ type: 'FeatureCollection', features: contents.map(feature) });

const [outer, pond, puddle] = [square(0, 10), square(1, 3), square(6, 1)];
const path = [
  [0, 0],
  [3, 0],
  [3, 4],
];
const point = { type: 'Point', coordinates: [1, 2] };

describe('smoothing GeoJSON', () => {
  const everything = (edit) =>
    collection(
      polygon(edit(outer), edit(pond)),
      polygons([edit(outer)], [edit(pond), edit(puddle)]),
      {
        type: 'GeometryCollection',
        geometries: [line(...edit(path)), lines(edit(path), edit(outer)), point],
      },
      null,
    );

  it.each(['chaikin', 'densify', 'spline', 'kernel', 'flow'])(
    'applies %s to every line, ring and hole',
    (method) => {
      const input = everything((points) => points);
      const before = structuredClone(input);
      expect(smooth(input, { method })).toEqual(everything((points) => smooth(points, { method })));
      expect(input).toEqual(before);
    },
  );

  it('keeps a polygon closed whatever `closed` says', () => {
    expect(smooth(polygon(outer), { closed: false })).toEqual(polygon(smooth(outer)));
  });

  it('moves a MultiPoint by flow alone', () => {
    const cloud = { type: 'MultiPoint', coordinates: path };
    expect(smooth(cloud)).toEqual(cloud);
    expect(smooth(cloud, { method: 'flow' }).coordinates).toEqual(smooth(path, { method: 'flow' }));
  });

  it('drops a bounding box, and keeps foreign members', () => {
    expect(smooth({ ...point, bbox: [1, 2, 1, 2], title: 'well' })).toEqual({ ...point, title: 'well' });
  });

  it('says where the fault is', () => {
    expect(() =>
      smooth(
        collection(
          point,
          polygon(outer, [
            [0, 0],
            [NaN, 1],
          ]),
        ),
      ),
    ).toThrow('geojson.features[1].geometry.coordinates[1][1][0]');
    expect(() => smooth({ type: 'Circle' })).toThrow(/geojson.type must be one of Point, .*got 'Circle'/);
    expect(() => smooth({ type: 'Polygon' })).toThrow('geojson.coordinates must be an array; got undefined');
  });

  it('limits the size of all parts together', () => {
    expect(() => smooth(lines(...Array(100).fill(path)), { method: 'densify', n: 1e5 })).toThrow(/limit/);
  });
});

describe('dropCrumbs', () => {
  it('removes polygons below the area, and keeps those exactly at it', () => {
    expect(dropCrumbs(polygons([puddle], [pond], [outer]), 9)).toEqual(polygons([pond], [outer]));
  });

  it('measures a polygon less its holes, whichever way its rings run', () => {
    const holed = polygon(outer.toReversed(), pond);
    expect([dropCrumbs(holed, 91), dropCrumbs(holed, 92)]).toEqual([holed, null]);
  });

  it('measures lines in the plane', () => {
    const steep = [
      [0, 0, 0],
      [1, 0, 99],
    ];
    expect(dropCrumbs(lines(path, steep), 7)).toEqual(lines(path));
  });

  it('takes an area and a length apart, and removes features left with nothing', () => {
    const input = collection(polygons([pond]), line(...path), point, null);
    expect(dropCrumbs(input, { area: 10 })).toEqual(collection(line(...path), point, null));
    expect(dropCrumbs(input, { length: 10 })).toEqual(collection(polygons([pond]), point, null));
    expect(dropCrumbs(collection(polygon(pond)), 10)).toEqual(collection());
  });

  it('keeps its precision far from the origin', () => {
    const far = polygon(square(1e9, 1));
    expect([dropCrumbs(far, 1), dropCrumbs(far, 1.001)]).toEqual([far, null]);
  });
});

describe('fillHoles', () => {
  it('removes holes below the area, and never the outer ring', () => {
    const input = feature(polygons([outer, puddle, pond]));
    expect(fillHoles(input, 9)).toEqual(feature(polygons([outer, pond])));
    expect(fillHoles(input, { area: Infinity })).toEqual(feature(polygons([outer])));
    expect(input.geometry.coordinates[0]).toHaveLength(3);
  });
});

it.each([dropCrumbs, fillHoles])('%o refuses a bad threshold, and anything but GeoJSON', (clean) => {
  for (const size of [-1, NaN, undefined, '3']) expect(() => clean(point, size)).toThrow(/threshold must be/);
  expect(() => clean(point, { aera: 3 })).toThrow(/area must be/);
  expect(() => clean(outer, 1)).toThrow(/must be a GeoJSON object/);
});
