// The script runs with a PATH of stand-ins, so it sees no browser and can install nothing.
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { emptyProject, must, run } from '../support/project.js';

const UNSET = ['ENGINES', 'CHROMIUM_BIN', 'FIREFOX_BIN', 'WEBKIT_DRIVER_BIN'].map((name) => [
  name,
  undefined,
]);
const DEBIAN = {
  sudo: 'shift; "$@"',
  'apt-cache': 'echo Package: chromium',
  'apt-get': '[ $1 != install ] || : > "$PATH/chromium"',
};

/** `programs` are shell scripts by name. Resolves to the script's result and the installs that it asked for. */
async function runWith(programs, more) {
  const project = emptyProject();
  onTestFinished(project.remove);
  const env = {
    ...Object.fromEntries(UNSET),
    PATH: project.path('bin'),
    PLAYWRIGHT_BROWSERS_PATH: project.root,
  };
  const download = await must(
    process.execPath,
    ['-p', 'require("playwright").chromium.executablePath()'],
    '.',
    env,
  ).then((path) => path.trim());
  const playwright = `/bin/mkdir -p "${dirname(download)}"; : > "${download}"`;
  for (const [name, script] of Object.entries({ playwright, ...programs })) {
    project.write(`bin/${name}`, `#!/bin/sh\necho ${name} "$@" >> "${project.path('calls')}"\n${script}\n`);
    chmodSync(project.path('bin', name), 0o755);
  }
  const result = await run(process.execPath, ['scripts/get-browser.js'], '.', { ...env, ...more });
  const calls = existsSync(project.path('calls')) ? readFileSync(project.path('calls'), 'utf8') : '';
  return { ...result, download, installers: calls.match(/^\S+(?= install)/gm) ?? [] };
}

describe.skipIf(process.platform === 'win32')('before the tests', () => {
  test('a machine with a browser is left alone', async () => {
    expect(await runWith({ ...DEBIAN, firefox: '' })).toMatchObject({
      failed: false,
      output: '',
      installers: [],
    });
  });

  test("a machine with none gets Debian's Chromium, and says so", async () => {
    const { output, ...result } = await runWith(DEBIAN);
    expect(result).toMatchObject({ failed: false, installers: ['apt-get'] });
    expect(output).toMatch(/none was found[^]*Debian's Chromium[^]*will use .*bin\/chromium/);
  });

  test.each([
    ['there is no apt-get', {}, ['playwright']],
    ['there is no such package', { ...DEBIAN, 'apt-cache': '' }, ['playwright']],
    ['the install fails', { ...DEBIAN, 'apt-get': '[ $1 != install ]' }, ['apt-get', 'playwright']],
  ])("it takes Playwright's where %s", async (_, programs, installers) => {
    const { output, download, ...result } = await runWith(programs);
    expect(result).toEqual({ failed: false, installers });
    expect(output).toContain(`will use ${download}`);
  });

  test('with no way to get one, it fails and says what to do', async () => {
    const { failed, output } = await runWith({ playwright: 'exit 1' });
    expect(failed, output).toBe(true);
    expect(output).toContain('set CHROMIUM_BIN');
  });

  test('asking for a missing engine fails, and installs nothing', async () => {
    const result = await runWith(DEBIAN, { ENGINES: 'webkit' });
    expect(result).toMatchObject({ failed: true, output: expect.stringContaining('webkit'), installers: [] });
  });
});
