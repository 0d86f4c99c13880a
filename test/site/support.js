import { execSync } from 'node:child_process';
import { serve } from '../support/serve.js';
import { isUpToDate } from '../support/up-to-date.js';

const SOURCES = ['dist', 'docs', 'demo', 'site/build', 'site/theme', 'site/.vitepress/config.js'];

/** Serves the built site under a sub-path, which is its `root`. */
export async function serveSite() {
  if (!isUpToDate(['site-dist/llms.txt'], SOURCES))
    execSync('npm run build:site', { env: { ...process.env, NODE_ENV: 'production' } });
  const server = await serve('.');
  return { ...server, root: `${server.origin}/site-dist/` };
}
