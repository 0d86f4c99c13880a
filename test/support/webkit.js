// Playwright cannot drive a stock WebKit, so this speaks WebDriver to WebKitGTK under Xvfb.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const KEYS = {
  Control: '\uE009',
  Shift: '\uE008',
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  Space: ' ',
  ArrowDown: '\uE015',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

/** Starts a display and a driver. Returns a function that calls the driver, and one that ends both. */
async function startDriver(bin, { dpr, width, height }) {
  const home = mkdtempSync(join(tmpdir(), 'webkit-'));
  const children = [];
  const start = (file, args, options) => {
    children.unshift(spawn(file, args, { detached: true, ...options })); // Leads its own process group.
    return children[0];
  };
  const stop = () => {
    for (const child of children.splice(0)) if (child.exitCode === null) process.kill(-child.pid);
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
    process.off('exit', stop).off('SIGINT', interrupt).off('SIGTERM', interrupt);
  };
  const interrupt = () => process.exit(1);
  process.on('exit', stop).on('SIGINT', interrupt).on('SIGTERM', interrupt);

  const screen = `${(width + 600) * dpr}x${(height + 300) * dpr}x24`;
  const xvfb = start(
    bin.xvfb,
    ['-displayfd', '3', '-nolisten', 'tcp', '-dpi', '96', '-screen', '0', screen],
    {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    },
  );
  const [display] = await once(xvfb.stdio[3], 'data');
  const port = await freePort();
  start(bin.driver, [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    env: {
      PATH: process.env.PATH,
      HOME: home,
      LANG: 'C.UTF-8',
      DISPLAY: `:${String(display).trim()}`,
      GDK_BACKEND: 'x11',
      GDK_SCALE: String(dpr),
      NO_AT_BRIDGE: '1',
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    },
  });

  async function call(method, path, body) {
    const request = { method, body: body && JSON.stringify(body), signal: AbortSignal.timeout(300_000) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`webkit ${value.error}: ${value.message}`);
    return value;
  }
  for (let tries = 0; tries < 400 && !(await call('GET', '/status').catch(() => null)); tries++)
    await sleep(50);
  return { call, stop };
}

export async function openWebKit(bin, view) {
  const { call, stop } = await startDriver(bin, view);
  const { sessionId } = await call('POST', '/session', {
    capabilities: { alwaysMatch: { timeouts: { script: 300_000 } } },
  });
  const send = (method, path, body) => call(method, `/session/${sessionId}${path}`, body);
  const act = (type, ...actions) => send('POST', '/actions', { actions: [{ type, id: type, actions }] });

  async function evaluate(code, argument) {
    const expression = typeof code === 'function' ? `(${code})(${JSON.stringify(argument) ?? ''})` : code;
    const script = `return (async () => JSON.stringify({ value: await (${expression}\n) }))()
      .catch((error) => JSON.stringify({ error: String(error) }))`;
    const { value, error } = JSON.parse(await send('POST', '/execute/sync', { script, args: [] }));
    if (error) throw new Error(`webkit: ${error}`);
    return value;
  }

  // WebDriver sizes the window, not the viewport: correct for the toolbar until the viewport fits.
  async function setViewportSize({ width, height }) {
    let rect = { width, height: height + 40 };
    for (let tries = 0; tries < 20; tries++) {
      await send('POST', '/window/rect', rect);
      await sleep(100 + 50 * tries);
      const [w, h, outerW, outerH] = await evaluate('[innerWidth, innerHeight, outerWidth, outerHeight]');
      if (w === width && h === height) return;
      rect = { width: outerW + width - w, height: outerH + height - h };
    }
    throw new Error(`webkit: cannot get a ${width} by ${height} viewport`);
  }

  const move = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  await setViewportSize(view);
  return {
    evaluate,
    setViewportSize,
    goto: (url) => send('POST', '/url', { url }),
    async screenshot({ path } = {}) {
      // The driver copies the last frame that was presented, which on a busy machine lags behind the page.
      // A test may have stopped the page's frames.
      await evaluate(
        'new Promise((done) => (requestAnimationFrame(() => requestAnimationFrame(done)), setTimeout(done, 1000)))',
      );
      // On a busy machine the driver now and then fails to take one.
      const take = () => send('GET', '/screenshot');
      const png = Buffer.from(await take().catch(() => sleep(500).then(take)), 'base64');
      if (path) writeFileSync(path, png);
      return png;
    },
    keyboard: {
      /** A key, or a chord such as `Control+z`. */
      press(chord) {
        const values = chord.split(/\+(?=.)/).map((key) => KEYS[key] ?? key);
        const actions = (type, values) => values.map((value) => ({ type, value }));
        return act('key', ...actions('keyDown', values), ...actions('keyUp', values.toReversed()));
      },
    },
    mouse: {
      move: (x, y) => act('pointer', move(x, y)),
      click: (x, y) => act('pointer', move(x, y), down, up),
      down: () => act('pointer', down),
      up: () => act('pointer', up),
    },
    close: () => send('DELETE', '').finally(stop),
  };
}
