import { svelte } from '@sveltejs/vite-plugin-svelte';
import { serverRender } from '../server-render.js';

export default { plugins: [svelte({ configFile: false }), serverRender('server.ts')] };
