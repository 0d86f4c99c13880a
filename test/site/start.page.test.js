// `npm start`, the README's first command.
import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect, test, vi } from 'vitest';
import { engines, open } from '../support/engines.js';
import { countOf, decode } from '../support/pixels.js';

const SLOW = { timeout: 90_000, interval: 250 };
const GOLD = [255, 215, 0];

test('npm start serves the manual with its examples running, and the playground', async ({
  onTestFinished,
}) => {
  const env = { ...process.env, NODE_ENV: undefined };
  const server = spawn('npm', ['start'], { env, detached: true });
  // The minus ends its whole group: npm, its shell and the server.
  onTestFinished(() => process.kill(-server.pid));
  let said = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (said += text));
  await expect.poll(() => stripVTControlCharacters(said), SLOW).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
  const [root] = /http:\S+/.exec(stripVTControlCharacters(said));

  const page = await open(engines[0]);
  onTestFinished(() => page.close());
  // On its first run Vite bundles the dependencies, and may reload a page that is still loading.
  const visit = (path) => vi.waitFor(() => page.goto(root + path), SLOW);
  await visit('corners.html');
  await expect.poll(async () => countOf(decode(await page.screenshot()), GOLD), SLOW).toBeGreaterThan(5000);
  await visit('playground/');
  await expect
    .poll(() => page.evaluate('document.querySelector("brush-border")?.activeTier'), SLOW)
    .toBe('clippath');
});
