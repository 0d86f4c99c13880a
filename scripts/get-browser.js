// Runs before the tests. On a machine with no browser it gets Chromium.
import { spawnSync } from 'node:child_process';
import { engines, findChromium, wanted } from '../test/support/engines.js';

const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n']; // With -n, sudo never asks for a password.

const ask = ([file, ...args]) => spawnSync(file, args, { encoding: 'utf8' });

function run([file, ...args]) {
  console.log(`$ ${[file, ...args].join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(file, args, { stdio: 'inherit', env, shell: process.platform === 'win32' }).status === 0;
}

function fromDebian() {
  if (ask([...asRoot, 'apt-get', '--version']).status !== 0) return false;
  console.log("Installing Debian's Chromium.");
  run([...asRoot, 'apt-get', 'update', '-qq']); // It fails if any one source does, and the rest may be enough.
  // Ubuntu has no package of this name: it would install a stub that asks for a snap.
  if (!/^Package: chromium$/m.test(ask(['apt-cache', 'show', 'chromium']).stdout)) return false;
  return run([...asRoot, 'apt-get', 'install', '-y', '-qq', 'chromium']) && findChromium();
}

function fromPlaywright() {
  console.log("Debian's package cannot be installed here. Downloading Playwright's Chromium.");
  return run(['playwright', 'install', '--no-shell', 'chromium']) && findChromium();
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (!engines.length) {
  if (!wanted.includes('chromium')) fail(`ENGINES asks for ${wanted.join(', ')}, which is not installed.`);
  console.log('The tests need a browser, and none was found.');
  const path = fromDebian() || fromPlaywright();
  if (!path)
    fail('Could not get a browser. Install Chromium, Chrome or Firefox, or set CHROMIUM_BIN to its path.');
  console.log(`The tests will use ${path}.`);
}
