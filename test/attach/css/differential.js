// Runs random cases, many to a page, each in a frame of its own. Chromium, with no library, says what each corner must be.
import { readFileSync } from 'node:fs';
import { colorAt, decode } from '../../support/pixels.js';
import { BOX, BOXES, CELL, ROUNDS } from './random-case.js';

export const CASES_PER_PAGE = 12;
export const VIEW = { width: CELL * BOXES, height: CELL * CASES_PER_PAGE };

/** In pixels along a corner's diagonal. The two closest shapes are 3.3 apart. */
const TOLERANCE = 1.3;
const EDITOR = readFileSync(new URL('edit-page.js', import.meta.url));

/** Opens the cases. The first round of edits is made as each loads, before the text of a linked sheet can have been fetched. */
export async function load(page, site, cases, script) {
  site.put('edit-page.js', EDITOR);
  const frames = cases.map(({ seed, html, files, rounds }) => {
    for (const [path, text] of Object.entries(files)) site.put(path, text);
    const edits = `<script>rounds = ${JSON.stringify(rounds)}; onload = () => rounds[0].forEach(edit)</script>`;
    const url = site.put(
      `${seed}.html`,
      `<!doctype html>${script}<script src="/edit-page.js"></script>${html}${edits}`,
    );
    return `<iframe src="${url}" style="display:block;border:0;width:100%;height:${CELL}px" scrolling="no"></iframe>`;
  });
  await page.goto(
    site.put('cases.html', `<!doctype html><body style="margin:0;overflow:hidden">${frames.join('')}`),
  );
}

export const playRound = (page, round) =>
  page.evaluate((round) => {
    for (const view of Array.from(window)) view.rounds[round].forEach(view.edit);
  }, round);

/** For each round, case and box: its radius and the shapes of its corners, as Chromium computes them. */
export async function expectedOf(chromium, site, cases) {
  await load(chromium, site, cases, '');
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    if (round) await playRound(chromium, round);
    const read = () =>
      Array.from(window, (view) =>
        view.boxes().map((box) => {
          const css = view.getComputedStyle(box);
          const corners = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];
          const shapes = corners.map((corner) => css.getPropertyValue(`corner-${corner}-shape`));
          return { radius: parseFloat(css.borderTopLeftRadius), shapes };
        }),
      );
    rounds.push(await chromium.evaluate(read));
  }
  return rounds;
}

const CURVATURES = { notch: -Infinity, scoop: -1, bevel: 0, round: 1, square: Infinity };

/** How far in from its box's corner, along either axis, the middle of a curve lies. */
export function insetOf(shape, radius) {
  const curvature = CURVATURES[shape] ?? Number(/\((.*)\)/.exec(shape.replace('infinity', 'Infinity'))[1]);
  const convex = 1 - 0.5 ** (0.5 ** Math.abs(curvature));
  return radius * (curvature < 0 ? 1 - convex : convex);
}

function drawnInsets(image, row, column) {
  return [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([isRight, isBottom]) => {
    let inset = 0;
    for (let i = 0; i < BOX / 2; i++) {
      const [x, y] = [isRight, isBottom].map((isFar) => (isFar ? BOX - 1 - i : i));
      inset += colorAt(image, column * CELL + x, row * CELL + y)[0] / 255;
    }
    return inset;
  });
}

/** A line for each case in which a screenshot shows another corner than `expected`, one round of `expectedOf`. */
export async function disagreements(page, cases, expected) {
  const image = decode(await page.screenshot());
  return expected.flatMap((boxes, row) =>
    boxes
      .flatMap(({ radius, shapes }, column) => {
        const [wanted, drawn] = [
          shapes.map((shape) => insetOf(shape, radius)),
          drawnInsets(image, row, column),
        ];
        if (wanted.every((inset, i) => Math.abs(inset - drawn[i]) <= TOLERANCE)) return [];
        const [a, b] = [wanted, drawn].map((insets) => insets.map((inset) => inset.toFixed(1)).join(' '));
        return `seed ${cases[row].seed}, #e${column}: ${radius}px ${shapes.join(' ')} has insets ${a}, not ${b}`;
      })
      .slice(0, 1),
  );
}
