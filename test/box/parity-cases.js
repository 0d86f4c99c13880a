// Each case is `[css, content]` for a box that starts as 140 by 100, green, with 36px squircle corners.
// Dashes are tested apart: where Chromium starts them depends on the box's place in the page.
export const picture = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20" viewBox="0 0 20 20" preserveAspectRatio="none"><path d="M0 0h20v20H0z" fill="gold"/><path d="M0 0h10v20h10V10H0z" fill="teal"/></svg>',
)}`;
export const block = (css) => `<div style="background:#c25;${css}"></div>`;
const three = block('min-width:30px;min-height:20px').repeat(3);
const framed = 'overflow:hidden;border:4px solid #113;box-shadow:6px 6px #fa0;';

export const written = {
  'two background layers': [`background:linear-gradient(#0000,#0008),url('${picture}') 5px 5px`],
  'sized background': [`border:8px solid #0004;background:url('${picture}') right bottom/50% no-repeat #ccc`],
  'background origin': [
    `padding:14px;background:url('${picture}') no-repeat content-box;background-clip:border-box`,
  ],
  'background to the padding box': ['border:10px solid #0003;background-clip:padding-box'],
  'background to the content box': ['padding:12px 20px;border:2px solid #113;background-clip:content-box'],
  'gradient border from two backgrounds': [
    'border:8px solid #0000;background:linear-gradient(#fff,#fff) padding-box,linear-gradient(red,blue) border-box',
  ],
  'blended background': ['background:linear-gradient(red,blue),#8f8;background-blend-mode:multiply'],
  'current colour': ['color:#c25;border:5px solid;box-shadow:0 8px;background:none'],
  'colours per side': ['border:10px solid;border-color:red blue gold #113'],
  'widths and colours per side': ['border:solid;border-width:4px 16px 10px 8px;border-color:red blue'],
  ...Object.fromEntries(
    ['notch', 'scoop', 'bevel', 'squircle'].flatMap((shape) =>
      // On a bevel, Chromium itself paints the left side's colour on the right side too.
      (shape === 'bevel' ? ['top'] : ['top', 'left']).map((side) => [
        `a wide ${side} side of another colour on a ${shape}`,
        [`--shape:${shape};border-radius:30px;border:3px solid #113;border-${side}:14px solid red`],
      ]),
    ),
  ),
  'a wide side of another colour on a diamond': [
    '--shape:bevel;border-radius:50%;border:3px solid #113;border-top:14px solid red',
  ],
  'two sides': ['border-top:8px solid red;border-left:8px solid blue'],
  'translucent sides': ['border:10px solid;border-color:#f008 #00f8'],
  'border wider than the radius': ['border-radius:12px;border:24px solid #113'],
  'double border': ['border:12px double #113'],
  'groove border': ['border:12px groove #48c'],
  'inset border': ['border:12px inset #48c'],
  'wide-gamut border': ['border:6px solid color-mix(in oklab,red,blue)'],
  'border image': ['border:6px solid;border-image:linear-gradient(red,blue) 1'],
  'dark page': ['background:#fff;border:2px solid #000;box-shadow:0 0 0 24px #000'],
  'several shadows': ['box-shadow:0 0 0 4px #fff,-8px -8px 6px red,8px 8px 0 2px blue,inset 0 0 12px #000'],
  'shrunk shadow': ['box-shadow:0 20px 0 -10px #113'],
  'inset shadow in a border': ['border:8px solid #fa08;box-shadow:inset 8px 8px 0 3px #113'],
  'shadow of no fill': ['background:none;box-shadow:4px 4px 8px #000'],
  'shadow far round a small corner': ['border-radius:6px;box-shadow:0 0 0 22px #113'],
  'shadow far round a small circle': [
    '--shape:round;width:50px;height:30px;margin:25px;border-radius:5px;box-shadow:0 0 0 50px #113',
  ],
  'groove border round a circle': ['--shape:round;border:12px groove #48c'],
  'shadow far round a slim bevel': ['--shape:bevel;border-radius:8px/30px;box-shadow:0 0 0 15px #113'],
  'double outline': ['outline:9px double #22c;outline-offset:3px'],
  'outline over content': ['outline:4px solid #22c;outline-offset:-8px', block('height:100%')],
  'square corners': ['--shape:square;outline:4px solid #22c;outline-offset:6px;box-shadow:0 0 0 20px #fa0'],
  'opposite scoops': ['--shape:scoop;border-radius:130px 0/95px 0'],
  'elliptical radii': ['border-radius:60px 10px 30% 2rem/20px 40px;border:3px solid #113'],
  'logical corner, right to left': ['direction:rtl;border-radius:0;border-start-start-radius:50px'],
  'vertical writing': ['writing-mode:vertical-rl;border-block-start:8px solid #113;border-radius:20%'],
  masked: ['border:3px solid #113;-webkit-mask-image:linear-gradient(#000 60%,#0000)'],
  rotated: ['rotate:12deg;border:4px solid #113;box-shadow:0 6px #fa0'],
  zoomed: ['zoom:0.5;border:8px solid #113;box-shadow:0 12px #fa0'],
  'content box': ['box-sizing:content-box;width:100px;height:60px;padding:10px;border:5px solid #113'],
  'static position': ['position:static;border:5px solid #113'],
  important: ['background:#c25!important;border:5px solid #113!important;box-shadow:0 8px #fa0!important'],
  'clipped image': [framed, `<img src="${picture}" style="display:block;width:100%;height:100%">`],
  'clipped iframe': [framed, `<iframe srcdoc="<body bgcolor=gold>" style="border:0;width:200px"></iframe>`],
  'clipped transform': [framed, block('height:100%;rotate:20deg;will-change:transform')],
  'clipped absolute child': [
    `${framed}position:relative;padding:20px`,
    block('position:absolute;inset:-9px 50% 10px -9px'),
  ],
  'overflow clip': [`${framed}overflow:clip;padding:8px`, block('height:200px;margin:-20px 30px 0 -20px')],
  'clipped percentage height': [`${framed}padding:10px`, block('height:50%')],
  'clipped content box': [
    `${framed}box-sizing:content-box;height:60px;width:100px;padding:10px`,
    block('height:100%'),
  ],
  'clipped auto height': [`${framed}height:auto;padding:10px`, block('height:40px;margin:10px')],
  'clipped minimum height': [`${framed}height:auto;min-height:90px`, block('position:absolute;inset:0')],
  'clipped maximum height': [`${framed}height:auto;max-height:70px;padding:5px`, block('height:300px')],
  'clipped aspect ratio': [`${framed}height:auto;aspect-ratio:2`, block('height:100%')],
  'clipped flex row': [
    `${framed}display:flex;gap:8px;padding:6px;align-items:end;justify-content:center`,
    three,
  ],
  'clipped flex column': [`${framed}display:flex;flex-direction:column;justify-content:space-between`, three],
  'clipped flex wrap': [`${framed}display:flex;flex-wrap:wrap;gap:20px;padding:9px;align-content:end`, three],
  'clipped grid': [`${framed}display:grid;grid-template-columns:1fr 2fr;gap:6px;padding:4px`, three],
  'clipped fixed grid': [
    `${framed}display:grid;grid:auto-flow 20px/30px 30px;gap:9px;place-content:end`,
    three,
  ],
  'clipped centred grid': [`${framed}display:grid;place-items:center`, block('width:30px;height:30px')],
  'clipped inline block': [`${framed}display:inline-block;width:auto;height:auto;padding:9px`, three],
  'clipped inline flex': [`${framed}display:inline-flex;width:auto;height:auto;gap:9px;padding:9px`, three],
  'clipped vertical writing': [`${framed}writing-mode:vertical-rl;padding:4px 12px`, block('width:50%')],
  'clipped scoop': [`${framed}--shape:scoop;border-radius:24px`, block('height:100%')],
  scroller: [
    `${framed}overflow:auto;scrollbar-width:none`,
    block('height:40px;margin-bottom:20px').repeat(4),
  ],
  grid: ['display:grid;grid-template-columns:1fr 2fr;gap:6px;padding:14px;border:3px solid #113', three],
  'collapsing margins': ['height:auto', block('height:60px;margin:10px')],
};

/** Chromium 147 draws these otherwise than 156, which the library follows, so an older one is no reference for them. */
export const SINCE_156 = /^(groove border|inset border|shadow far round|border-shape)/;

/** Makers of random values, the same for a given seed. */
export function dice(seed) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (...choices) => choices[Math.floor(next() * choices.length)];
  const length = (least, most) => `${least + Math.floor(next() * (most - least + 1))}px`;
  const some = (make) => Array.from({ length: pick(1, 1, 2, 4) }, make);
  const color = () => pick('#113', '#c25', '#fa0', '#22c8', 'oklch(60% 0.12 200)');
  const shadow = () =>
    [
      pick('', '', 'inset'),
      length(-6, 6),
      length(-6, 6),
      pick(0, length(2, 10)),
      length(-2, 6),
      color(),
    ].join(' ');
  return { next, pick, length, some, color, shadow };
}

/** Combinations of the same properties. */
export function random(seed, count) {
  const { pick, length, some, color, shadow } = dice(seed);
  const shape = () =>
    pick('squircle', 'squircle', 'round', 'bevel', 'scoop', 'notch', 'superellipse(1.5)', 'superellipse(3)');
  const make = () => [
    [
      `border-radius:${some(() => pick(length(14, 44), length(14, 44), '25%')).join(' ')}`,
      `--shape:${some(shape).join(' ')}`,
      `background:${pick('#2a6', '#2a68', 'linear-gradient(30deg,navy,gold)', `url('${picture}')`)}`,
      pick(
        '',
        `border:${length(1, 9)} solid ${color()}`,
        `border:solid ${color()};border-width:${some(() => length(2, 8)).join(' ')}`,
      ),
      pick('', `box-shadow:${some(shadow)}`),
      pick('', '', `outline:${length(1, 4)} solid ${color()};outline-offset:${length(-4, 6)}`),
      pick('', '', 'overflow:hidden'),
      `padding:${length(0, 12)}`,
    ].join(';'),
    pick('', block('height:50%')),
  ];
  return Object.fromEntries(Array.from({ length: count }, (_, i) => [`seed ${seed} case ${i}`, make()]));
}
