import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { render as renderSvelte } from 'svelte/server';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { Row } from './Row.jsx';
import SvelteRow from './Row.svelte';
import VueRow from './Row.vue';

export const render = async () =>
  `<section id="react">${renderReact(createElement(Row))}</section>` +
  `<section id="vue">${await renderVue(createSSRApp(VueRow))}</section>` +
  `<section id="svelte">${renderSvelte(SvelteRow).body}</section>`;
