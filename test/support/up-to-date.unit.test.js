import { renameSync, rmSync } from 'node:fs';
import { setTimeout as wait } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { emptyProject } from './project.js';
import { isUpToDate } from './up-to-date.js';

/** Longer than a tick of the clock that stamps files. */
const TICK = 20;

test.for([
  ['a source is edited', ({ write }) => write('src/deep/a.ts', 'edited')],
  ['a source is added', ({ write }) => write('src/deep/b.ts', '')],
  ['a source is deleted', ({ path }) => rmSync(path('src/deep/a.ts'))],
  ['an older file replaces a source', ({ path }) => renameSync(path('old.json'), path('package.json'))],
  ['an output is deleted', ({ path }) => rmSync(path('dist/a.js'))],
])('a build is stale once %s', async ([, change], { onTestFinished }) => {
  const project = emptyProject();
  onTestFinished(project.remove);
  const { path, write } = project;
  const check = () => isUpToDate([path('dist'), path('dist/a.js')], [path('src'), path('package.json')]);
  write('old.json', '{}');
  write('src/deep/a.ts', '');
  await wait(TICK);
  write('dist/a.js', '');
  expect(check(), 'up to date after the build').toBe(true);
  await wait(TICK);
  change(project);
  expect(check(), 'up to date after the change').toBe(false);
});
