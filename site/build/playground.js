// The playground is a Vite app of its own, in demo/. The site has it at `playground/`.
import { resolve } from 'node:path';
import { build, createServer } from 'vite';

const root = resolve('demo');

/** People keep links from when the playground was the whole site. */
export const FORWARD_SAVED_LINKS = `
  if (/[?&](v|tag)=/.test(location.search) || /^#(gallery|playground|corner|studio|charts)$/.test(location.hash))
    location.replace('playground/' + location.search + location.hash);`;

export const buildPlayground = () => build({ root, logLevel: 'warn' });

/** A Vite plugin: the site's dev server serves the playground, straight from the source. */
export const servePlayground = () => ({
  name: 'serve-playground',
  async configureServer({ httpServer, middlewares }) {
    const base = '/playground/';
    const playground = await createServer({
      root,
      base,
      server: { middlewareMode: true, ws: { server: httpServer } },
    });
    httpServer.once('close', () => playground.close());
    middlewares.use((request, response, next) =>
      request.url.startsWith(base) ? playground.middlewares(request, response, next) : next(),
    );
  },
});
