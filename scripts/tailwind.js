// Writes dist/tailwind.css: Tailwind 4 classes for corner shapes and for the commonest options of a stroke.
import { allOptions, elementsOf } from './reference/read.js';

const SHAPES = ['squircle', 'round', 'bevel', 'scoop', 'notch', 'square'];

/** By the letters that `rounded-*` uses for them. */
const PLACES = {
  s: 'inline-start',
  e: 'inline-end',
  t: 'top',
  r: 'right',
  b: 'bottom',
  l: 'left',
  ss: 'start-start',
  se: 'start-end',
  ee: 'end-end',
  es: 'end-start',
  tl: 'top-left',
  tr: 'top-right',
  br: 'bottom-right',
  bl: 'bottom-left',
};

const utility = (name, ...declarations) =>
  `@utility ${name} {\n${declarations.map((declaration) => `  ${declaration};\n`).join('')}}\n`;

/** One of these words, or anything in brackets. */
const oneOf = (words) => `--value(${words.map((word) => `'${word}'`).join(', ')}, [*])`;

/** `--tw-sort` puts it where the same `rounded-*` goes, so that a corner beats a side, and a side beats all four. */
const corner = (name, place) =>
  utility(
    name,
    `--tw-sort: border-${place.replace('inline-', '')}radius`,
    `corner-${place}shape: ${oneOf(SHAPES)}`,
  );

const COLOR = "--value(--color-*, 'transparent', [*])";

/** Tailwind drops a declaration whose `--value` or `--modifier` the class does not supply. */
const color = (name) =>
  utility(
    `${name}-*`,
    `--${name}: ${COLOR}`,
    `--${name}: --alpha(${COLOR} / calc(--modifier(number) * 1%))`,
    `--${name}: --alpha(${COLOR} / --modifier([percentage]))`,
  );

export function toTailwind(manifest) {
  const options = allOptions(elementsOf(manifest));
  function keyword(name, ...more) {
    const { words } = options.find(({ customProperty }) => customProperty === `--${name}`);
    return utility(`${name}-*`, `--${name}: ${oneOf([...words, ...more])}`);
  }

  return [
    corner('corner-*', ''),
    ...Object.entries(PLACES).map(([letters, place]) => corner(`corner-${letters}-*`, `${place}-`)),
    utility('corner-smooth', '--squircle-smoothing: 0.6'),
    utility(
      'corner-smooth-*',
      '--squircle-smoothing: calc(--value(integer) * 1%)',
      '--squircle-smoothing: --value([*])',
    ),
    keyword('brush', 'none'),
    ...['brush-fill', 'brush-mark', 'brush-draw'].map((name) => keyword(name)),
    ...['brush-color', 'brush-fill-color'].map(color),
    utility(
      'brush-thickness-*',
      '--brush-thickness: calc(--value(number) * 1px)',
      '--brush-thickness: --value([*])',
    ),
    utility('brush-seed-*', '--brush-seed: --value(integer, [*])'),
    utility('brush-mask', '--brush-mask: true'),
  ].join('\n');
}
