import { expect } from 'chai';
import '../../dist/index.js';
import { enclose } from '../../dist/kernels.js';
import { screenshot, show, warningsFrom } from '../support/stage.js';

it('shapes a box by a ring from enclose, given as its points', async () => {
  const diagonal = Array.from({ length: 21 }, (_, i) => [50 + 5 * i, 50 + 5 * i]);
  const [ring] = enclose(diagonal, { bandwidth: 15 });
  const { box } = await show(
    '<squircle-box id="box" style="width:200px;height:200px;background:#00f"></squircle-box>',
  );
  expect(await warningsFrom(() => (box.points = ring))).to.eql([]);
  const shot = await screenshot();
  for (const [x, y] of diagonal) expect(shot.at(x, y)).to.eql([0, 0, 255]);
  for (const [x, y] of [
    [130, 70],
    [70, 130],
    [25, 25],
  ])
    expect(shot.at(x, y)).to.eql([255, 255, 255]);
});
