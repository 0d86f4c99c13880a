// The site: the Markdown in docs/, with its examples running, and the playground beside it.
import { defineConfig } from 'vitepress';
import { buildExamples, ENTRIES, rebuildExamples } from '../build/examples.js';
import { writeLlmsText } from '../build/llms-text.js';
import { liveExamples, slugify, unlinkRepositoryFiles } from '../build/markdown.js';
import { DOCS, FOR_CONTRIBUTORS, isOurTag, PUBLIC, sections, SUMMARY } from '../build/pages.js';
import { buildPlayground, FORWARD_SAVED_LINKS, servePlayground } from '../build/playground.js';

export default async ({ command }) => {
  await buildExamples();
  return defineConfig({
    title: 'squircle-brush',
    description: SUMMARY,
    lang: 'en-GB',
    base: command === 'build' ? './' : '/',
    srcDir: DOCS,
    srcExclude: FOR_CONTRIBUTORS,
    outDir: '../site-dist',
    // With a sidebar in sight, that would be the whole manual for any one page.
    router: { prefetchLinks: false },
    ignoreDeadLinks: [/^\.\/playground\//],
    markdown: {
      theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
      anchor: { slugify },
      config: (markdown) => markdown.use(liveExamples).use(unlinkRepositoryFiles),
    },
    vue: { template: { compilerOptions: { isCustomElement: isOurTag } } },
    vite: {
      publicDir: PUBLIC,
      resolve: { alias: ENTRIES },
      plugins: [servePlayground(), rebuildExamples()],
      server: { host: '127.0.0.1' },
      // The first versions with `light-dark()`, which the theme rests on.
      build: { cssTarget: ['chrome123', 'firefox120', 'safari17.5'] },
    },
    transformPageData({ relativePath, frontmatter }) {
      frontmatter.head = [['link', { rel: 'icon', href: './icon.svg' }]];
      if (relativePath === 'index.md') frontmatter.head.push(['script', {}, FORWARD_SAVED_LINKS]);
    },
    async buildEnd({ outDir }) {
      writeLlmsText(outDir);
      await buildPlayground();
    },
    themeConfig: {
      logo: { src: '/icon.svg', alt: '' },
      nav: [
        { text: 'Install', link: '/start' },
        { text: 'Recipes', link: '/recipes' },
        { text: 'Options', link: '/options' },
        { text: 'Playground', link: '/playground/', target: '_self' },
      ],
      sidebar: sections().map(({ title, pages }) => ({
        text: title,
        items: pages.map(({ name, title }) => ({ text: title.replaceAll('<', '&lt;'), link: `/${name}` })),
      })),
      search: { provider: 'local' },
      footer: {
        message: 'Free to use under the MIT licence. Every corner and stroke on this page is drawn live.',
      },
    },
  });
};
