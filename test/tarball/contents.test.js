import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { must, packageJson, packedProject, tool } from '../support/project.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const specifier = (subpath) => join(packageJson.name, subpath);
const entries = Object.keys(packageJson.exports).filter((subpath) => !/\.(css|json|js)$/.test(subpath));

let project;
beforeAll(async () => void (project = await packedProject(['react'])));
afterAll(() => project?.remove());

const inNode = async (code) =>
  JSON.parse(await must(process.execPath, ['--input-type=module', '--eval', code], project.root));

test('publint finds nothing', async () => {
  expect(await must(tool('publint'), ['--strict', project.tarball], project.root)).toContain('All good!');
});

test('the types resolve for ES modules', async () => {
  const args = [project.tarball, '--profile=esm-only', '--no-definitely-typed'];
  expect(await must(tool('attw'), args, project.root)).toContain('squircle-brush/react');
});

test('every entry file is exported, and every file that package.json names is packed', () => {
  const sources = readdirSync('src').filter((name) => name.endsWith('.ts') && !name.startsWith('classic'));
  expect(entries.map((subpath) => `${subpath.slice(2) || 'index'}.ts`).sort()).toEqual(sources.sort());
  const named = JSON.stringify(packageJson).match(/\.\/dist\/[^"]+/g);
  expect(named.filter((path) => !existsSync(join(project.installed, path)))).toEqual([]);
});

test('every entry imports in Node and prints nothing', async () => {
  const names = await inNode(`
    const names = {};
    for (const entry of ${JSON.stringify(entries.map(specifier))}) names[entry] = Object.keys(await import(entry));
    console.log(JSON.stringify(names));`);
  expect(names['squircle-brush']).toEqual(
    expect.arrayContaining(['SquircleBox', 'BrushArrow', 'BrushBorder', 'BrushSketch', 'SquirclePopover']),
  );
  expect(names['squircle-brush/kernels']).toEqual([
    'covariances',
    'enclose',
    'gaussianProcess',
    'kernelDensity',
    'kernelMatrix',
    'kernelRegression',
    'kernels',
    'likelihoodRegression',
  ]);
  expect(names['squircle-brush/react']).toEqual(['useBrush', 'useSquircle']);
  expect(names['squircle-brush/vue']).toEqual(['vBrush', 'vSquircle']);
  expect(names['squircle-brush/svelte']).toEqual(['brush', 'squircle']);
});

test('the geometry works in Node, and supports() answers there', async () => {
  const [path, support] = await inNode(`
    import { supports } from 'squircle-brush';
    import { squirclePath } from 'squircle-brush/geometry';
    console.log(JSON.stringify([squirclePath({ width: 100, height: 60, radius: 10, smoothing: 0.6 }), supports()]));`);
  // Figma's corner starts (1 + smoothing) radii from the vertex.
  expect(path).toMatch(/^M0 16C.* 16 0L84 0C.*Z$/);
  expect(support).toMatchObject({ native: false, houdini: false, clippath: false });
});

async function bundle(code) {
  project.write('main.js', code);
  const options = { write: false, minify: false, rolldownOptions: { input: project.path('main.js') } };
  const { output } = await build({
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    build: options,
  });
  return output.map((file) => file.code ?? file.source).join('');
}

test.each([
  ['.', ['brush-arrow', 'brush-border', 'brush-sketch', 'squircle-box', 'squircle-popover']],
  ['./squircle-box', ['squircle-box']],
  ['./brush-border', ['brush-border']],
  ['./brush-arrow', ['brush-arrow']],
  ['./brush-sketch', ['brush-sketch']],
  ['./squircle-popover', ['squircle-popover']],
])('a bundler keeps the tags that a bare import of %s defines', async (subpath, tags) => {
  const code = await bundle(`import '${specifier(subpath)}';`);
  expect([...code.matchAll(/\bdefine\("(.*?)"/g)].map(([, tag]) => tag).sort()).toEqual(tags);
});

test('a bundler keeps auto and the fallback sheet, and drops what is not used', async () => {
  expect(await bundle("import 'squircle-brush/auto';")).toContain('MutationObserver');
  expect(await bundle("import 'squircle-brush/fallback.css';")).toContain('squircle-box');
  const pure = ['annotate', 'apply', 'geometry', 'kernels', 'brush', 'react', 'vue', 'svelte'];
  expect((await bundle(pure.map((name) => `import 'squircle-brush/${name}';`).join(''))).trim()).toBe('');
});

test('source maps carry their sources', () => {
  for (const file of ['squircle-brush.js', 'elements/box-element.js']) {
    const { sourcesContent } = readJson(join(project.installed, `dist/${file}.map`));
    expect(sourcesContent).toContain(readFileSync('src/elements/box-element.ts', 'utf8'));
  }
});

test('the manifest follows its schema, and lists the attributes that each element observes', async () => {
  const manifest = readJson(join(project.installed, packageJson.customElements));
  const ajv = new Ajv({ logger: false });
  ajv.validate(readJson('node_modules/custom-elements-manifest/schema.json'), manifest);
  expect(ajv.errors).toBeNull();
  expect(manifest.modules).toHaveLength(5);
  for (const { path, declarations } of manifest.modules) {
    const [{ name, attributes }] = declarations;
    const observed = await inNode(`
      import { ${name} } from './node_modules/squircle-brush/${path}';
      console.log(JSON.stringify(${name}.observedAttributes));`);
    expect(attributes.map(({ name }) => name)).toEqual(observed);
  }
});

test('editors are told of tags, attributes, values and custom properties', () => {
  const [html, css, webTypes] = ['vscode.html-custom-data', 'vscode.css-custom-data', 'web-types'].map(
    (name) => readJson(join(project.installed, `dist/${name}.json`)),
  );
  const find = (list, name) => list.find((item) => item.name === name);
  const box = find(html.tags, 'squircle-box');
  expect(find(box.attributes, 'data-tier').values).toContainEqual({ name: 'native' });
  expect(find(box.attributes, 'smoothing').description.value).toContain('Default: `0.6`');
  expect(find(html.globalAttributes, 'data-brush').values).toContainEqual({ name: 'ink' });
  expect(find(html.globalAttributes, 'data-squircle-radius')).toBeDefined();
  expect(find(css.properties, '--brush-draw').values).toContainEqual({ name: 'hover' });
  const frame = find(webTypes.contributions.html.elements, 'brush-border');
  expect(find(frame.js.events, 'drawn').type).toBe('Event');
  expect(webTypes.version).toBe(packageJson.version);
});
