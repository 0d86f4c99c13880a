// Parity cases for `border-shape`, which each gives as `--edge`.
// Chromium is no reference for a dashed outline or a backdrop filter, which it leaves square.
import { block, dice, picture } from './parity-cases.js';

const DIAMOND = 'polygon(50% 0,100% 50%,50% 100%,0 50%)';
const STAR = '50% 10%,75% 90%,10% 40%,90% 40%,25% 90%';
const CLEAR = 'border:10px solid #1138';
const SIDES = 'border:solid;border-width:2px 6px 10px 14px;border-color:red teal blue orange';

const cases = {
  'crosses itself': [`--edge:polygon(${STAR});border:4px solid #1138;box-shadow:0 0 0 3px red`],
  'even-odd': [`--edge:polygon(evenodd,${STAR});border:4px solid #1138;box-shadow:0 0 0 3px red`],
  'has a hole': [`--edge:path(evenodd,"M5 5H125V85H5Zm40 20h40v40h-40z");${CLEAR};box-shadow:5px 5px red`],
  'two pieces': [`--edge:path("M0 0H50V50H0ZM70 20H120V80H70Z");${CLEAR};outline:2px solid red`],
  'open line': [`--edge:shape(from 0 0,curve to 100% 100% with 100% 0);${CLEAR}`],
  'sharp point': ['--edge:polygon(0 45%,50% 50%,0 55%);border:4px solid #113'],
  'rounded polygon': [`--edge:polygon(round 14px,0 0,100% 0,60% 50%,100% 100%,0 100%);${CLEAR}`],
  'larger than its box': [`--edge:circle(55%);${CLEAR};background:linear-gradient(red,blue)`],
  'first side': [`--edge:${DIAMOND};${SIDES}`],
  'first side that has a style': [`--edge:circle();${SIDES};border-top-style:none`],
  'vertical writing': [`--edge:circle();${SIDES};writing-mode:vertical-rl`],
  'dashed border': [`--edge:circle();border:6px dashed #113;border-image:linear-gradient(red,blue) 1`],
  'two with no border': ['--edge:inset(0) circle(30%);color:purple'],
  'two that cross': [`--edge:circle() ${DIAMOND};${CLEAR}`],
  'two with shadows': [
    `--edge:inset(0 round 20px) circle();${CLEAR};box-shadow:inset 0 0 0 6px red,0 0 0 5px blue`,
  ],
  'two with clipped content': [`--edge:inset(0) ${DIAMOND};${CLEAR};overflow:hidden`, block('height:100%')],
  'the same twice': [`--edge:circle() border-box circle() border-box;${CLEAR}`],
  'margin box': ['--edge:inset(0 round 20px) margin-box;margin:8px;border:4px solid #113'],
  'background clip': [`--edge:${DIAMOND};${CLEAR};padding:9px;background-clip:content-box`],
  'double outline inside': [`--edge:${DIAMOND};outline:9px double red;outline-offset:-20px`],
  'relative lengths': ['font-size:10px;--edge:xywh(1em 1rem calc(100% - 3em) min(6em,90%) round 2em/1em)'],
  positions: ['--edge:ellipse(closest-side farthest-side at right 40px bottom 55%)'],
  'control points': [
    '--edge:shape(from left center,curve by 50% -40% with 0 -30%,smooth to right,curve to bottom with 0 30px from start/30px 0 from end,close);border:3px solid #113',
  ],
  arcs: [
    '--edge:shape(from 20% 60%,arc by 40px 0 of 25% 30% large cw rotate 0.1turn,arc to 90% 60% of 20%,vline to bottom,hline to x-start,close);border:3px solid #113',
  ],
  'path data': [
    '--edge:path("m10 50q20-60 50-20t60 0c10 20 0 50-20 50s-20-20-40 0a20 12 30 1 1-30-10z");border:3px solid #113',
  ],
  zoomed: [`zoom:0.5;--edge:${DIAMOND};border:8px solid #113;box-shadow:0 12px #fa0`],
};

export const writtenShapes = Object.fromEntries(
  Object.entries(cases).map(([name, item]) => [`border-shape ${name}`, item]),
);

/** Shapes of every kind, under the properties that follow them. */
export function randomShapes(seed, count) {
  const { next, pick, length, some, color, shadow } = dice(seed);
  const share = (least, most) => `${Math.round(least + next() * (most - least))}%`;
  const place = () => `${share(40, 60)} ${share(40, 60)}`;
  const rounding = () => pick('', `round ${some(() => length(4, 30)).join(' ')}`);
  /** Points round the middle, at uneven distances from it. */
  const ring = (count) =>
    Array.from({ length: count }, (_, i) => {
      const [angle, reach] = [((i + next() / 2) / count) * 2 * Math.PI, 32 + 18 * next()];
      return [Math.cos, Math.sin].map((part) => `${Math.round(50 + reach * part(angle))}%`).join(' ');
    });
  function shapeFunction() {
    const [start, ...rest] = ring(pick(8, 10, 12));
    const steps = [...rest, start].flatMap((to, i, all) =>
      i % 2
        ? pick(
            `line to ${to}`,
            `curve to ${to} with ${all[i - 1]}`,
            `arc to ${to} of ${length(50, 90)} ${pick('cw', 'ccw')}`,
          )
        : [],
    );
    return `shape(from ${start},${steps},close)`;
  }
  const shape = () =>
    pick(
      () => `circle(${pick('', share(25, 40))} at ${place()})`,
      () => `ellipse(${share(30, 45)} ${length(25, 40)} at ${place()})`,
      () => `inset(${some(() => pick(length(0, 16), share(0, 12))).join(' ')} ${rounding()})`,
      () => `rect(${length(0, 20)} ${share(70, 100)} auto ${share(0, 20)} ${rounding()})`,
      () =>
        `xywh(${length(0, 12)} ${share(0, 12)} calc(90% - ${length(0, 12)}) ${share(60, 85)} ${rounding()})`,
      () => `polygon(${ring(pick(4, 5, 7, 9))})`,
      shapeFunction,
      shapeFunction,
    )() + pick('', '', '', ' border-box', ' padding-box', ' content-box');
  const make = () => [
    [
      `--edge:${shape()} ${pick('', '', '', `circle(${share(12, 18)})`)}`,
      `background:${pick('#2a6', '#2a68', 'linear-gradient(30deg,navy,gold)', `url('${picture}')`)}`,
      pick('', `border:${length(1, 9)} solid ${color()}`, `border:${length(1, 9)} solid ${color()}`),
      pick('', `box-shadow:${some(shadow)}`),
      pick('', '', `outline:${length(1, 4)} solid ${color()};outline-offset:${length(-4, 6)}`),
      pick('', '', 'overflow:hidden'),
      `padding:${length(0, 12)}`,
    ].join(';'),
    pick('', block('height:50%')),
  ];
  return Object.fromEntries(
    Array.from({ length: count }, (_, i) => [`border-shape seed ${seed} case ${i}`, make()]),
  );
}
