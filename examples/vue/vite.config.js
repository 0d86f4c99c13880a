import vue from '@vitejs/plugin-vue';
import { serverRender } from '../server-render.js';

const isCustomElement = (tag) => /^(squircle|brush)-/.test(tag);

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } }), serverRender('server.ts')],
};
