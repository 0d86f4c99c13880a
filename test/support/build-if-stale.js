// Runs before the tests. `npm ci` has built the package, so this builds only if something has changed since.
import { execSync } from 'node:child_process';
import { packageJson } from './project.js';
import { isUpToDate } from './up-to-date.js';

const SOURCES = ['src', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json', 'vite.config.ts'];

/** A build that failed part of the way lacks some of these. */
const published = [
  ...Object.values(packageJson.exports).flatMap((entry) =>
    typeof entry === 'string' ? [entry] : Object.values(entry),
  ),
  packageJson.unpkg,
  packageJson['web-types'],
].filter((path) => path.startsWith('./dist/'));

if (isUpToDate(['dist', ...published], SOURCES)) console.log('The build is up to date.');
else execSync('npm run build', { stdio: 'inherit' });
