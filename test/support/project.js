// A user's project in a temporary folder, outside the checkout.
import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const packageJson = JSON.parse(readFileSync('package.json', 'utf8'));

/** Without what npm and Vitest tell the processes that they start, bar npm's own settings. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|VITEST|npm_(?!config)|npm_config_local_prefix)/.test(name),
  ),
);

/** Runs a program to its end. `output` is all that it printed. */
export const run = (file, args, cwd, more) =>
  new Promise((done) =>
    execFile(file, args, { cwd, env: { ...env, NO_COLOR: '1', ...more } }, (error, stdout, stderr) =>
      done({ failed: Boolean(error), output: stdout + stderr }),
    ),
  );

/** As `run`, but a failure throws. */
export async function must(...command) {
  const { failed, output } = await run(...command);
  if (failed) throw new Error(`${command[0]} ${command[1].join(' ')} failed:\n${output}`);
  return output;
}

export const tool = (name) => resolve('node_modules/.bin', name);

export function emptyProject() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'squircle-brush-')));
  const path = (...parts) => join(root, ...parts);
  const place = (name) => (mkdirSync(dirname(path(name)), { recursive: true }), path(name));
  const project = {
    root,
    path,
    write: (name, text) => writeFileSync(place(name), text),
    copy: (from, to = from) => cpSync(from, path(to), { recursive: true }),
    /** Stands in for installing a package that the checkout has. */
    link: (name, from = name) => symlinkSync(resolve('node_modules', from), place(`node_modules/${name}`)),
    remove: () => rmSync(root, { recursive: true, force: true }),
  };
  project.write('package.json', '{ "private": true, "type": "module" }');
  return project;
}

/** Packs the checkout as it was last built, and returns the tarball's path. */
export async function pack(project) {
  await must('npm', ['pack', '--ignore-scripts', '--offline', '--pack-destination', project.root], '.');
  return project.path(`${packageJson.name}-${packageJson.version}.tgz`);
}

/** A project with the tarball unpacked, its dependencies, and `others`. It needs no network. */
export async function packedProject(others = []) {
  const project = emptyProject();
  const tarball = await pack(project);
  const installed = project.path('node_modules', packageJson.name);
  mkdirSync(installed, { recursive: true });
  await must('tar', ['-xzf', tarball, '--strip-components=1'], installed);
  for (const name of [...Object.keys(packageJson.dependencies), ...others]) project.link(name);
  return { ...project, tarball, installed };
}

export const FRAMEWORKS = [
  ...['vite', 'typescript', 'react', 'react-dom', '@types/react', '@types/react-dom'],
  ...['vue', '@vitejs/plugin-vue', 'svelte', '@sveltejs/vite-plugin-svelte'],
];

/** Builds an app into its `dist`. It is a development build, as only those warn of a mismatch or a misuse. */
export const buildApp = (project, folder) =>
  must(tool('vite'), ['build', '--base=./', '--minify=false', '--logLevel=warn'], project.path(folder), {
    NODE_ENV: 'development',
  });
