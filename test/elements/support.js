// What the popover's tests share.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { show } from '../support/stage.js';

export const BUTTON = 'style="position:absolute;left:200px;top:200px;width:60px;height:30px"';
/** Longer than a tooltip waits before it closes. */
export const PAST_GRACE = 200;

export const pair = (attributes = '', content = 'Tip') =>
  show(
    `<button id=anchor ${BUTTON}>A</button><squircle-popover id=tip for=anchor ${attributes}>${content}</squircle-popover>`,
  );
export const box = (element) => element.getBoundingClientRect();
export const shows = (element) => element.matches(':popover-open') && box(element).width > 0;
export const point = (x, y, type = 'move') => sendMouse({ type, position: [Math.round(x), Math.round(y)] });
export const pointAt = (element, type) =>
  point(box(element).x + box(element).width / 2, box(element).y + 10, type);
export const press = (key) => sendKeys({ press: key });
export const sitsAbove = (tip, anchor, gap = 12) =>
  Math.abs(box(anchor).top - box(tip).bottom - gap) <= 1 &&
  Math.abs(box(anchor).left + box(anchor).right - box(tip).left - box(tip).right) <= 2;
