import { createElement, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import 'squircle-brush';
import 'squircle-brush/auto';
import { hydrate, unmount } from 'svelte';
import { createSSRApp } from 'vue';
import { Row } from './Row.jsx';
import SvelteRow from './Row.svelte';
import VueRow from './Row.vue';

window.heard = [];
// The elements are drawn first, as when an app hydrates late.
for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);

const react = hydrateRoot(
  document.getElementById('react'),
  createElement(StrictMode, null, createElement(Row)),
);
const vue = createSSRApp(VueRow);
vue.mount('#vue');
const svelte = hydrate(SvelteRow, { target: document.getElementById('svelte') });

window.unmount = () => [react.unmount(), vue.unmount(), unmount(svelte)];
