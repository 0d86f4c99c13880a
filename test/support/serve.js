import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A browser that keeps the classic scripts need not compile them for each page. Firefox prefetches only what it may keep. */
const KEPT = /squircle-\w+\.js$|^\/site-dist\/assets\//;

/** Serves `folder` on loopback. `put` adds a file from memory and returns its URL. */
export async function serve(folder = 'dist') {
  const files = new Map();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    const {
      body = await readFile(join(folder, pathname.replace(/\/$/, '/index.html'))).catch(() => null),
      headers,
    } = files.get(pathname) ?? {};
    const type = `${TYPES[pathname.endsWith('/') ? '.html' : extname(pathname)] ?? 'application/octet-stream'}; charset=utf-8`;
    response.writeHead(body === null ? 404 : 200, {
      'content-type': type,
      'cache-control': !files.has(pathname) && KEPT.test(pathname) ? 'max-age=600' : 'no-store',
      ...headers,
    });
    response.end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    put(name, body, headers) {
      files.set(`/${name}`, { body, headers });
      return `${origin}/${name}`;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
