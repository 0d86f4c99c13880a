import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** A path and all that is below it. Folders count, since deleting a file changes only its folder. */
const treeOf = (path) =>
  statSync(path).isDirectory()
    ? [path, ...readdirSync(path, { recursive: true }).map((name) => join(path, name))]
    : [path];

/** Unlike the time of modification, this moves when an older file is copied or renamed into place. */
const changedAt = (path) => statSync(path).ctimeMs;

/** Whether every one of `outputs` exists, and was written after the last change to `sources`. Both may name folders. */
export function isUpToDate(outputs, sources) {
  if (!outputs.every((path) => existsSync(path))) return false;
  const lastChange = Math.max(...sources.flatMap(treeOf).map(changedAt));
  return outputs.flatMap(treeOf).every((path) => changedAt(path) > lastChange);
}
