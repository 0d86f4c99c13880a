import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { serverRender } from '../examples/server-render.js';

const compilerOptions = { isCustomElement: (tag) => tag.includes('-') };

export default {
  plugins: [vue({ template: { compilerOptions } }), svelte({ configFile: false }), serverRender('server.js')],
};
