// Users' own unit tests, run by Vitest on the packed build. This is the one place for a simulated DOM.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packedProject, run, tool } from '../support/project.js';

let project;
beforeAll(async () => {
  project = await packedProject(['vitest', 'jsdom', 'happy-dom', 'react', 'react-dom', 'vue', 'svelte']);
  project.copy('test/tarball/simulated', 'checks');
  project.write('vitest.config.js', "export default { test: { include: ['checks/*.check.js'] } };");
});
afterAll(() => project.remove());

test.each(['jsdom', 'happy-dom'])('under %s nothing throws and nothing is logged', async (environment) => {
  const { failed, output } = await run(
    tool('vitest'),
    ['run', '--reporter=dot', `--environment=${environment}`],
    project.root,
  );
  const report = /^\s*(RUN .*|·*|(Test Files|Tests|Start at|Duration) .*)$/;
  expect(
    output
      .split('\n')
      .filter((line) => !report.test(line))
      .join('\n')
      .slice(0, 5000),
  ).toBe('');
  expect(output).toMatch(/Test Files +2 passed/);
  expect(failed, output).toBe(false);
});
