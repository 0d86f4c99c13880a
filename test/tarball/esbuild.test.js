// Under a bundler that copies no file and knows nothing of workers, ink is still made in one.
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { appEngines, count, logged, look, recordConsole } from '../support/app.js';
import { open } from '../support/engines.js';
import { packedProject } from '../support/project.js';
import { serve } from '../support/serve.js';

const BOX = 'width:400px;height:240px';

/** Each is too large to be drawn on the page in the same frame. */
const RED_THINGS = {
  frame: `<brush-border brush=crayon fill=hatch color=red style="${BOX}"></brush-border>`,
  sketch:
    '<brush-sketch><svg width=400 height=240><circle cx=200 cy=120 r=99 fill=red /></svg></brush-sketch>',
  mask: `<brush-border brush=bristle mask style="${BOX};background:red"></brush-border>`,
  arrow: `<i id=a>A</i><i id=b style="float:right;margin-top:300px">B</i>
    <brush-arrow from=a to=b brush=watercolor thickness=30 color=red></brush-arrow>`,
};

/** Runs in the page. */
function countAnswers() {
  window.answers = 0;
  window.Worker = class extends Worker {
    constructor(...input) {
      super(...input);
      this.addEventListener('message', ({ data }) => data && window.answers++);
    }
  };
}

let project, server, page;
beforeAll(async () => {
  project = await packedProject();
  project.write('app.js', "import { settled } from 'squircle-brush'; window.settled = settled;");
  [server, page] = await Promise.all([serve(project.root), open(appEngines[0])]);
});
afterAll(async () => (await page?.close(), server?.close(), project?.remove()));

test.each([
  ['one script', { format: 'iife' }],
  ['modules', { format: 'esm', splitting: true }],
])('a worker makes the ink of an app that esbuild makes into %s', async (_, options) => {
  const outdir = options.format;
  const { warnings } = buildSync({
    absWorkingDir: project.root,
    entryPoints: ['app.js'],
    bundle: true,
    minify: true,
    outdir,
    ...options,
  });
  expect(warnings).toEqual([]);
  const scripts = `<script>(${recordConsole})();(${countAnswers})()</script><script type=module src=app.js></script>`;
  await page.goto(
    server.put(`${outdir}/page.html`, `<!doctype html>${scripts}<main style="height:400px"></main>`),
  );

  const answersFor = (html) =>
    page.evaluate(async (html) => {
      window.answers = 0;
      document.querySelector('main').innerHTML = html;
      await window.settled();
      return window.answers;
    }, html);
  // The page makes the first ink itself if the worker's script is slow to come.
  await answersFor(RED_THINGS.frame.replace('crayon', 'pencil'));
  for (const [name, html] of Object.entries(RED_THINGS)) {
    expect(await answersFor(html), name).toBeGreaterThan(0);
    const [picture] = await (await look(page))('main');
    expect(
      count(picture, (red, green) => red - green > 40),
      name,
    ).toBeGreaterThan(2000);
  }
  expect(await logged(page)).toEqual([]);
});
