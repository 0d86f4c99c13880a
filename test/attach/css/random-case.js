// Seeded random pages: sheets of every kind over a fixed tree of boxes, and rounds of edits to both.
import { uniform } from '../../support/noise.js';

export const [CELL, BOX, BOXES, ROUNDS] = [56, 52, 10, 4];

const BASE = `display:block;position:absolute;top:0;left:var(--left);width:${BOX}px;height:${BOX}px;border-radius:24px;background:#000`;
const CLASSES = ['a', 'b', 'c', 'd'];
const SHAPES = ['bevel', 'notch', 'scoop', 'square', 'round', 'BEVEL', 'superellipse(-1)'];
const CORNERS = 'top-left top-right bottom-right bottom-left start-start start-end end-start end-end'.split(
  ' ',
);
const SIDES = 'top right bottom left block-start block-end inline-start inline-end'.split(' ');
const MEDIA = ['(width > 1px)', '(width < 1px)', 'screen', 'print'];
const LAYERS = ['x', 'y', 'z', 'x.y'];
const SUPPORTS = [
  '(corner-shape: bevel)',
  '(corner-top-shape:superellipse(2) notch)',
  'not (corner-shape: squircle)',
  '(corner-shape: wavy)',
  '(corner-shape: scoop) and (color: red)',
  '(color: 1px) or (corner-shape: var(--s))',
  '(color: red) and (not (corner-shape: notch))',
  '(color: red)',
];

/** Returns `{ seed, html, files, rounds }`. `edit` in `edit-page.js` carries out each edit of a round. */
export function randomCase(seed) {
  const random = uniform(seed);
  const files = {};
  const below = (limit) => Math.floor(random() * limit);
  const pick = (items) => items[below(items.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
  /** Each choice is `[weight, make]`. */
  function choose(...choices) {
    let left = random() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return choices.find(([weight]) => (left -= weight) < 0)[1]();
  }

  const name = () => `.${pick(CLASSES)}`;
  const shapes = (most) => some(1, most, () => pick(SHAPES)).join(' ');
  const variable = () => pick(['--s', '--t']);
  const value = (most) =>
    choose(
      [12, () => shapes(most)],
      [3, () => pick([`var(${variable()})`, `var(${variable()}, ${shapes(1)})`, 'var(--u, var(--s))'])],
      [2, () => pick(['inherit', 'initial', 'unset', 'revert', 'revert-layer'])],
      [1, () => pick(['wavy', '3px', shapes(1) + ' bevel'.repeat(most)])],
    );
  const property = () =>
    choose(
      [8, () => ['corner-shape', value(4)]],
      [2, () => [`corner-${pick(CORNERS)}-shape`, value(1)]],
      [2, () => [`corner-${pick(SIDES)}-shape`, value(2)]],
      [
        3,
        () =>
          pick([
            [variable(), shapes(2)],
            ['--s', 'var(--t)'],
          ]),
      ],
      [2, () => ['border-radius', pick(['16px', '24px', '0'])]],
      [
        1,
        () =>
          pick([
            ['direction', 'rtl'],
            ['writing-mode', 'vertical-rl'],
            ['writing-mode', 'vertical-lr'],
          ]),
      ],
      [1, () => ['color', 'red']],
    );
  // An important radius changes how a box is painted.
  const priority = (name) => (random() < 0.12 && name !== 'border-radius' ? 'important' : '');
  function declaration() {
    const [name, text] = property();
    return `${name}:${pick(['', ' ', '/*;}*/'])}${text}${priority(name) && ' !important'};`;
  }
  const declarations = () => some(1, 2, declaration).join('');

  const selector = (inShadow) =>
    choose(
      [8, name],
      [2, () => pick(['*', 'div', `div${name()}`, `#e${below(BOXES)}`])],
      [4, () => name() + pick([' ', ' > ', ' + ', ' ~ ', '', ', ']) + name()],
      [2, () => `${pick([':not', ':where', 'div:has'])}(${name()})`],
      [1, () => pick([`${name()}, ::before`, '[data-x="a&b,{"]', ':unknown'])],
      [inShadow ? 0 : 2, () => pick([':root', `:root${name()}`, `${name()}::part(p)`])],
      [
        inShadow ? 4 : 0,
        () => pick([':host', `:host(${name()})`, `:host(${name()}) div`, `::slotted(${name()})`]),
      ],
    );

  /** WebKit takes no shadow host for the root of a scope. */
  function scope(inShadow) {
    const start = `(${name()}:where(:not(#e6)))`;
    return pick([start, `${start} to (${name()})`, inShadow ? start : '']);
  }

  /** `place` is what stands nearest round the rule: `sheet`, `style` or `scope`. */
  function rule(inShadow, place = 'sheet', depth = 0) {
    const nests = depth < 3 ? 1 : 0;
    const inner = (within) => () =>
      within === 'style' && random() < 0.5 ? declarations() : rule(inShadow, within, depth + 1);
    const group = (prelude, within = place) => `${prelude}{${some(1, 2, inner(within)).join('')}}`;
    const own = () =>
      ({
        sheet: () => selector(inShadow),
        style: () => pick([`&${name()}`, `& > ${name()}`, name(), `${name()} &`]),
        scope: () => pick([':scope', name(), ':scope > div', '> div', `:scope${name()}`]),
      })[place]();
    return choose(
      [10, () => `${own()}{${declarations()}}`],
      [nests * 2, () => group(pick([name(), `div${name()}`]), 'style')],
      [nests * 2, () => group(`@media ${pick(MEDIA)}`)],
      [nests * 3, () => group(`@layer ${pick([...LAYERS, ''])}`)],
      [nests * 3, () => group(`@supports ${pick(SUPPORTS)}`)],
      [nests * 0.5, () => group(`@container style(--t: ${pick(['bevel', 'notch'])})`)],
      [nests * 1.5, () => group(`@scope ${scope(inShadow)}`, 'scope')],
      [0.5, () => `div${name()}{all:${pick(['unset', 'initial', 'revert'])};${BASE}}`],
      [place === 'sheet' ? 0.7 : 0, () => `@layer ${pick(LAYERS)}, ${pick(LAYERS)};`],
    );
  }
  const rules = (inShadow) => some(1, 4, () => rule(inShadow)).join('\n');

  function file(text) {
    const path = `${seed}-${Object.keys(files).length}.css`;
    files[path] = text;
    return `/${path}`;
  }
  function sheet(inShadow) {
    if (random() > 0.25) return rules(inShadow);
    const supports = pick(['', '', 'supports(corner-shape: bevel)', `supports(${pick(SUPPORTS)})`]);
    // The engines differ on whether an import that fails its condition names its layer.
    const layer = pick(['', 'layer', /not|wavy/.test(supports) ? '' : `layer(${pick(LAYERS)})`]);
    return `@import "${file(rules(inShadow))}" ${layer} ${supports} ${pick(['', '', ...MEDIA])};${rules(inShadow)}`;
  }
  function owner(inShadow) {
    const media = random() < 0.1 ? `media="${pick(MEDIA)}"` : '';
    return random() < 0.3
      ? `<link rel="stylesheet" ${media} href="${file(sheet(inShadow))}">`
      : `<style ${media}>${sheet(inShadow)}</style>`;
  }

  /** `step` is how many cells it stands from its parent. */
  function box(id, step, content = '') {
    const style = random() < 0.2 ? `style="${declarations()}"` : '';
    const classes = some(0, 3, () => pick(CLASSES)).join(' ');
    const more = `${random() < 0.2 ? 'data-x="a&amp;b,{"' : ''} ${random() < 0.5 ? 'part="p"' : ''}`;
    return `<div id="e${id}" data-step="${step}" class="${classes}" ${style} ${more}>${content}</div>`;
  }
  const steps = [0, 1, 2, 3, 4, 5, 6]
    .map((step) => `[data-step="${step}"]{--left:${step * CELL}px}`)
    .join('');
  const base = `<style data-fixed>@layer base{body{margin:0}div{${BASE}}${steps}}</style>`;
  const shadow = `<template shadowrootmode="open">${base}${owner(true)}${box(7, 1, box(8, 1))}<slot></slot></template>`;
  const html = `${base}${some(1, 3, () => owner(false)).join('')}<body>
    ${box(0, 0, box(1, 1, box(2, 1)) + box(3, 3))}
    <section>${random() < 0.3 ? owner(false) : ''}${box(4, 4)}${box(5, 5)}</section>${box(6, 6, shadow + box(9, 3))}`;

  function edit() {
    const inShadow = random() < 0.3;
    const target = { inShadow, sheet: below(99), at: below(99), to: below(99) };
    const setting = () => {
      const [name, text] = property();
      return [name, random() < 0.2 ? '' : text, priority(name)];
    };
    const [kind, ...input] = choose(
      [
        6,
        () => [
          'insertRule',
          Object.fromEntries(['sheet', 'style', 'scope'].map((at) => [at, rule(inShadow, at, 1)])),
        ],
      ],
      [4, () => ['deleteRule']],
      [3, () => ['setRuleProperty', ...setting()]],
      [1, () => ['assignRuleProperty', ...setting()]],
      [1, () => ['setRuleText', declarations()]],
      [1, () => ['setSelector', selector(inShadow)]],
      [1, () => ['setMedia', pick(MEDIA)]],
      [1, () => ['toggleSheet']],
      [1, () => ['setSheetText', rules(inShadow)]],
      [1, () => ['addStyle', rules(inShadow)]],
      [1, () => ['removeOwner']],
      [3, () => ['adopt', rules(inShadow)]],
      [1.5, () => [pick(['dropAdopted', 'reverseAdopted'])]],
      [6, () => ['toggleClass', pick(CLASSES)]],
      [1, () => [pick(['toggleDirection', 'removeStyle'])]],
      [2, () => ['setProperty', ...setting()]],
      [2, () => [pick(['setAttribute', 'setText', 'appendText']), declarations()]],
    );
    return { kind, target, input };
  }
  return { seed, html, files, rounds: Array.from({ length: ROUNDS }, () => some(1, 3, edit)) };
}
