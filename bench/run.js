// Runs every suite in this folder, or those named: `npm run bench -- brush`. ENGINES=firefox picks browsers.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';

const folder = import.meta.dirname;
const suites = readdirSync(folder)
  .filter((file) => file.endsWith('.js') && file !== 'run.js')
  .map((file) => file.slice(0, -'.js'.length));
const named = process.argv.slice(2);

const unknown = named.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Use any of: ${suites.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const suite of named.length ? named : suites) {
  console.log(`\n## ${suite}`);
  // A process each, so that one suite's heap does not slow the next.
  const { status } = spawnSync(process.execPath, [join(folder, `${suite}.js`)], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
