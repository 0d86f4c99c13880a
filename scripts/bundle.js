import { build } from 'vite';

/** Bundles and minifies module text as a user's build would. Resolves to `{ code, modules }` for each chunk, entry first. */
export async function bundle(text, { external = [], format = 'es', name } = {}) {
  const entry = `${process.cwd()}/entry.js`;
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { conditions: ['browser', 'production'] },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? text : null),
      },
    ],
    build: {
      write: false,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external,
        // As in an app, what the entry shares with a later chunk stays in the entry.
        preserveEntrySignatures: 'allow-extension',
        output: { format, name },
      },
    },
  });
  return output.filter(({ type }) => type === 'chunk').sort((a, b) => b.isEntry - a.isEntry);
}
