// Neither Debian nor Google keeps a build as old as Chromium 117, so it comes from a third party's package, which is
// fetched for these tests alone and is no dependency.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { open } from '../support/engines.js';

export function fetchChromium() {
  const folder = mkdtempSync(join(tmpdir(), 'chromium-117-'));
  const run = (command, args, input) => execFileSync(command, args, { cwd: folder, input, encoding: 'utf8' });
  run('tar', ['-xf', run('npm', ['pack', '--silent', '@sparticuz/chromium@117.0.0']).trim()]);
  const unpacked = (name) => brotliDecompressSync(readFileSync(join(folder, 'package/bin', name)));
  const executablePath = join(folder, 'chromium');
  writeFileSync(executablePath, unpacked('chromium.br'), { mode: 0o755 });
  run('tar', ['-x'], unpacked('swiftshader.tar.br'));
  return {
    open: (screen) => open('chromium', { ...screen, launch: { executablePath } }),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
