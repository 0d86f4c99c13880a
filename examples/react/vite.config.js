import { serverRender } from '../server-render.js';

export default { plugins: [serverRender('server.tsx')] };
