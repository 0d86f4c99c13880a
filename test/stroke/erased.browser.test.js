// What is taken off the page leaves no pixels, even if it was moved and measured in the same frame.
import { expect } from 'chai';
import { annotate } from '../../dist/annotate.js';
import { amount } from './support.js';
import { painted, screenshot, show } from '../support/stage.js';

const inkAbove = async () => amount((await screenshot()).crop(0, 0, 800, 180));

/** Each has no pixels of its own. */
const SCENES = {
  'a mark on a link': {
    html: '<p id=moved style="margin:60px">&nbsp;<a id=subject style="color:#0000">word</a></p>',
    mark: ({ subject }) => annotate(subject, { type: 'circle', color: '#00f', animate: false }),
    takeOff: ({ annotation }) => annotation.remove(),
  },
  'a fill': {
    html: '<brush-border id=moved mark=none fill=hatch style="position:absolute;margin:60px;width:90px;height:60px"></brush-border>',
    takeOff: ({ moved }) => Object.assign(moved, { fill: 'none' }).refresh(),
  },
  'a stroke': {
    html: '<brush-border id=moved style="position:absolute;margin:60px;width:90px;height:60px"></brush-border>',
    takeOff: ({ moved }) => Object.assign(moved, { mark: 'none' }).refresh(),
  },
  'a stroke round a picture': {
    html: '<canvas id=moved width=90 height=60 style="position:absolute;margin:60px"></canvas>',
    mark: ({ moved }) => annotate(moved, { type: 'box', animate: false }),
    takeOff: ({ annotation }) => annotation.remove(),
  },
  'a dashed border and a shadow': {
    html: `<squircle-box id=moved style="position:absolute;margin:60px;width:90px;height:60px;border-radius:24px;
      border:3px dashed;box-shadow:0 0 9px"></squircle-box>`,
    takeOff: ({ moved }) => {
      Object.assign(moved.style, { borderColor: '#0000', boxShadow: 'none' });
      moved.refresh();
    },
  },
  'an arrow': {
    html: `<div id=moved style="position:absolute;margin:60px"><b id=a>&nbsp;</b><b id=b style="margin-left:150px">&nbsp;</b></div>
      <brush-arrow id=subject from=a to=b></brush-arrow>`,
    takeOff: ({ subject }) => Object.assign(subject, { to: undefined }).refresh(),
  },
};

describe('no pixels are left in the old place of', () => {
  for (const [name, { html, mark, takeOff }] of Object.entries(SCENES))
    it(name, async () => {
      const nodes = await show(html);
      const annotation = mark?.(nodes);
      annotation?.show();
      await painted();
      expect(await inkAbove(), 'at first').above(20);
      nodes.moved.style.marginTop = '260px';
      nodes.subject?.refresh?.();
      nodes.moved.getBoundingClientRect();
      takeOff({ ...nodes, annotation });
      await painted();
      expect(await inkAbove()).equal(0);
    });
});
