// Playwright cannot drive Firefox 129, so this speaks Marionette, Firefox's own protocol: each message is its length,
// a colon and JSON.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { launchOptions } from '../support/engines.js';

async function* messagesFrom(socket) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    const start = bytes.indexOf(':') + 1;
    // Only one message is under way at a time.
    if (!start || bytes.length < start + parseInt(bytes.toString('latin1', 0, start))) continue;
    yield JSON.parse(bytes.subarray(start));
    bytes = Buffer.alloc(0);
  }
}

/** Returns a function that sends a command and gives its result. */
async function connectTo(port) {
  const socket = connect(port, '127.0.0.1');
  const messages = messagesFrom(socket);
  await messages.next(); // The greeting.
  let id = 0;
  return async (command, parameters = {}) => {
    const text = JSON.stringify([0, ++id, command, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value;
  };
}

/** Gives the part of a Playwright page that the tests use. Its viewport is at least as large as asked. */
async function openFirefox(path, { dpr, width, height }) {
  const profile = mkdtempSync(join(tmpdir(), 'firefox-129-'));
  const { env, firefoxUserPrefs } = launchOptions.firefox;
  const prefs = { ...firefoxUserPrefs, 'marionette.port': 0, 'layout.css.devPixelsPerPx': `${dpr}` };
  const lines = Object.entries(prefs).map((pref) => `user_pref(${JSON.stringify(pref).slice(1, -1)});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const screen = { MOZ_HEADLESS_WIDTH: '4000', MOZ_HEADLESS_HEIGHT: '4000' };
  const firefox = spawn(path, ['--headless', '--marionette', '--profile', profile], {
    env: { ...env, ...screen },
    stdio: 'ignore',
  });
  const exited = once(firefox, 'exit');
  async function close() {
    firefox.kill();
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    const portFile = join(profile, 'MarionetteActivePort');
    const readPort = () => existsSync(portFile) && Number(readFileSync(portFile, 'utf8'));
    const send = await connectTo(await vi.waitUntil(readPort, { timeout: 60_000 }));
    await send('WebDriver:NewSession');
    // The toolbars take some of the height.
    await send('WebDriver:SetWindowRect', { width, height: height + 150 });
    return {
      close,
      goto: (url) => send('WebDriver:Navigate', { url }),
      evaluate: (script, argument = null) =>
        send('WebDriver:ExecuteScript', { script: `return (${script})(arguments[0])`, args: [argument] }),
      screenshot: async () => Buffer.from(await send('WebDriver:TakeScreenshot', { full: false }), 'base64'),
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** The program that `FIREFOX_129_BIN` names. Without one its tests are skipped, but not in CI. */
export function findFirefox() {
  const path = process.env.FIREFOX_129_BIN;
  if (!path && process.env.CI === 'true') throw new Error('CI needs FIREFOX_129_BIN.');
  return path ? { open: (screen) => openFirefox(path, screen) } : undefined;
}
