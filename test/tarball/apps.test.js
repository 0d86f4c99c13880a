import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { appEngines, count, logged, look, visit } from '../support/app.js';
import { open } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { driveNotes } from '../support/notes.js';
import { buildApp, FRAMEWORKS, packedProject } from '../support/project.js';
import { serve } from '../support/serve.js';

const NAMES = ['react', 'vue', 'svelte'];

/** What each cell of the rows in habits/ must look like, as plain HTML, before and after they change. */
const CELLS = [
  ['<squircle-box radius="40" smoothing="1" preserve-smoothing>', '<squircle-box radius="40" smoothing="1">'],
  ['<squircle-box radius="4">', '<squircle-box radius="30">'],
  ['<squircle-box radius="30">', '<squircle-box>'],
  ['<squircle-box radius="30">', '<squircle-box>'],
  ['<div data-squircle data-squircle-radius="8">', '<div data-squircle data-squircle-radius="30">'],
  ['<div data-squircle data-squircle-radius="30">', '<div>'],
  [
    '<button data-squircle data-squircle-radius="8">',
    '<button class="changed" data-squircle data-squircle-radius="36">',
  ],
  ['<div>', '<div data-brush data-brush-color="red">'],
  ['<div data-squircle>', '<div>'],
  ['<brush-border color="lime">', '<brush-border color="red">'],
];

/** Chromium anti-aliases an edge differently, by 35 of 255, where it crosses from one tile into the next. */
const differ = (a, b) => a.data.some((value, i) => Math.abs(value - b.data[i]) > 64);

/** Waits until every framework's row looks like the plain one, and returns that. */
async function expectRows(page, step) {
  const html = CELLS.map((cell) => cell[step].replace(/<([\w-]+).*/, '$&</$1>')).join('');
  await page.evaluate((html) => void (document.getElementById('plain').innerHTML = html), html);
  let plain;
  await eventually(async () => {
    const cut = await look(page);
    const row = (id) => cut(`#${id} > :nth-child(-n + ${CELLS.length})`, 4);
    plain = await row('plain');
    for (const name of NAMES) {
      const cells = await row(name);
      expect(
        CELLS.filter((_, i) => differ(cells[i], plain[i])),
        name,
      ).toEqual([]);
    }
  });
  return plain;
}

let project, server;
beforeAll(async () => {
  project = await packedProject(FRAMEWORKS);
  project.copy('examples');
  project.copy('test/tarball/habits', 'habits');
  server = await serve(project.root);
  const folders = ['habits', ...NAMES.map((name) => `examples/${name}`)];
  const printed = await Promise.all(folders.map((folder) => buildApp(project, folder)));
  expect(printed.join('')).toBe('');
});
afterAll(() => (server?.close(), project?.remove()));

describe.each(appEngines)('in %s', (engine) => {
  let page;
  beforeAll(async () => void (page = await open(engine, { width: 1000 })));
  afterAll(() => page.close());

  test.each(NAMES)('the %s example hydrates, changes an option, reorders and unmounts', (name) =>
    driveNotes(page, server, project, `examples/${name}`),
  );

  test('booleans, custom properties, shared options and events work as in plain HTML', async () => {
    const hydrate = await visit(page, server, project, 'habits');
    await hydrate();
    await eventually(async () =>
      expect(await page.evaluate('!!(window.changeReact && changeVue && changeSvelte)')).toBe(true),
    );
    const before = await expectRows(page, 0);
    await page.evaluate('void [changeReact(), changeVue(), changeSvelte()]');
    const after = await expectRows(page, 1);
    expect(CELLS.filter((_, i) => !differ(before[i], after[i]))).toEqual([]);

    const events = NAMES.flatMap((name) => [`${name} drawn`, `${name} toggle`]).sort();
    await eventually(async () => expect(await page.evaluate('heard.sort()')).toEqual(events));

    await page.evaluate('void unmount()');
    const left = await (await look(page))('section:not(#plain)');
    expect(left.map((row) => count(row, (red) => red < 255))).toEqual([0, 0, 0]);
    expect(await logged(page)).toEqual([]);
  });
});
