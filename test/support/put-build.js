import { build } from 'vite';

/** Bundles as an app would, and has `site` serve every file of that, the worklets' too. */
export async function putBuild(site, rolldownOptions) {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions },
  });
  for (const { fileName, code, source } of output) site.put(fileName, code ?? source);
}
