// Installs the package as a user would. This needs the network, and the git install takes the last commit.
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { count, expectRadius, logged, look, visit } from '../support/app.js';
import { engines, open } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { driveNotes } from '../support/notes.js';
import { buildApp, emptyProject, must, pack } from '../support/project.js';
import { serve } from '../support/serve.js';

const BODY = `<style>body > * { width: 200px; height: 120px; margin: 20px }</style>
  <squircle-box radius="48" style="background: #00f"></squircle-box>
  <brush-border brush="ink" color="red"></brush-border>`;

const install = (project, ...packages) =>
  must('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], project.root);

/** An empty folder, a server for it and a browser, until the test ends. */
async function setUp({ onTestFinished }) {
  const project = emptyProject();
  const [server, page] = await Promise.all([serve(project.root), open(engines[0])]);
  onTestFinished(() => (server.close(), project.remove(), page.close()));
  return { project, server, page };
}

const expectDrawn = (page) =>
  eventually(async () => {
    const cut = await look(page);
    expectRadius((await cut('squircle-box'))[0], 48);
    expect(count((await cut('brush-border', 10))[0], (red, green) => red - green > 128)).toBeGreaterThan(500);
  });

test.concurrent.for([
  ['the tarball', pack],
  ['a git URL', () => `git+${pathToFileURL('.')}`],
])('installed from %s, it draws both elements', { timeout: 400_000 }, async ([, source], context) => {
  const { project, server, page } = await setUp(context);
  await install(project, await source(project));

  const script = '<script src="node_modules/squircle-brush/dist/squircle-brush.js"></script>';
  project.write('classic.html', `<!doctype html>${script}${BODY}`);
  await page.goto(pathToFileURL(project.path('classic.html')).href);
  await expectDrawn(page);

  project.write(
    'app/index.html',
    `<!doctype html><script type="module">import 'squircle-brush';</script>${BODY}`,
  );
  await buildApp(project, 'app');
  const start = await visit(page, server, project, 'app');
  await start();
  await expectDrawn(page);
  expect(await logged(page)).toEqual([]);
});

test.concurrent('the React example runs on React 18', { timeout: 400_000 }, async (context) => {
  const { project, server, page } = await setUp(context);
  await install(project, await pack(project), 'react@18.3.1', 'react-dom@18.3.1');
  project.link('vite');
  project.copy('examples');
  expect(await buildApp(project, 'examples/react')).toBe('');
  await driveNotes(page, server, project, 'examples/react');
});
