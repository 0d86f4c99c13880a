// What the popover's tests share.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { show } from '../support/stage.js';

export const BUTTON = 'style="position:absolute;left:200px;top:200px;width:60px;height:30px"';
/** Longer than a tooltip waits before it closes. */
export const PAST_GRACE = 200;

export const pair = (attributes = '', content = 'Tip') =>
  show(
    `<button id=anchor ${BUTTON}>A</button><squircle-popover id=tip for=anchor ${attributes}>${content}</squircle-popover>`,
  );
export const box = (element) => element.getBoundingClientRect();

/** `shown` or `closed`, or `open with no width`. */
export function stateOf(popover) {
  if (!popover.matches(':popover-open')) return 'closed';
  return box(popover).width > 0 ? 'shown' : 'open with no width';
}

export const point = (x, y, type = 'move') => sendMouse({ type, position: [Math.round(x), Math.round(y)] });
export const pointAt = (element, type) =>
  point(box(element).x + box(element).width / 2, box(element).y + 10, type);
export const press = (key) => sendKeys({ press: key });

export const middle = ({ left, right }) => (left + right) / 2;

export function expectAbove(tip, anchor, gap = 12) {
  expect(box(anchor).top - box(tip).bottom, 'the gap above the anchor').closeTo(gap, 1);
  expect(middle(box(tip)), 'the middle of the popover').closeTo(middle(box(anchor)), 1);
}
