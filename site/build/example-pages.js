// The files that make each kind of example into a page of its own.

const PAPER = `<style>
  @layer paper {
    body { margin: 0; padding: 2rem; background: #fff; color: #1f1b16; font: 1rem/1.5 system-ui, sans-serif }
    output { display: block; white-space: pre-wrap; font: 0.875rem/1.6 ui-monospace, monospace }
  }
</style>`;

/** What an example logs is its result. */
const SHOW_LOGS = `<script>
  console.log = (...values) => {
    const text = values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value))).join(' ');
    document.body.append(Object.assign(document.createElement('output'), { textContent: text }));
  };
</script>`;

const SCRIPT = '<script src="squircle-brush.js" data-css></script>';
const CARD = '<style>.card { max-width: 16rem; padding: 1rem 2rem 2rem; background: #fdf3d8 }</style>';

const page = (body) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Example</title>
<meta name="viewport" content="width=device-width">${PAPER}${SHOW_LOGS}<body>${body}</body></html>`;

const withModule = (body, code) => ({
  'index.html': page(`${body}<script type="module" src="./main.js"></script>`),
  'main.js': code,
});

/** A framework's example is a component named `Card`. */
const withCard = (file, code, mount) => ({
  ...withModule(`${CARD}<div id="app"></div>`, mount),
  [file]: code,
});

/** A page that needs no bundler. */
export const plainPage = (code) => page(/<script src=/.test(code) ? code : SCRIPT + code);

/** The files of those that do, by their kind. */
export const BUNDLED = {
  js: (code) => withModule(code.includes("'button'") ? '<button>Save</button>' : '', code),
  tailwind: (code) => ({
    ...withModule(`<div class="p-8">${code}</div>`, "import 'squircle-brush/css'; import './main.css';"),
    'main.css': `@import 'tailwindcss' source(none); @import 'squircle-brush/tailwind.css'; @source './index.html';
      body { padding: 0 }`,
  }),
  tsx: (code) =>
    withCard(
      'Card.tsx',
      code,
      `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import { Card } from './Card.tsx';
      createRoot(app).render(createElement(Card, { chosen: true }));`,
    ),
  vue: (code) =>
    withCard(
      'Card.vue',
      code,
      "import { createApp } from 'vue'; import Card from './Card.vue'; createApp(Card, { chosen: true }).mount(app);",
    ),
  svelte: (code) =>
    withCard(
      'Card.svelte',
      code,
      "import { mount } from 'svelte'; import Card from './Card.svelte'; mount(Card, { target: app, props: { chosen: true } });",
    ),
};
