import { defineConfig } from 'vitest/config';
import { embedScripts } from './scripts/embed-scripts.js';
import { matrixOf } from './test/support/matrix.js';

const pages = matrixOf('page').map(({ name, files }) => ({ name, include: files, env: { ENGINES: name } }));
const others = { name: 'node', include: ['test/**/*.test.js'], exclude: ['**/*.{page,browser}.test.js'] };

export default defineConfig({
  plugins: [embedScripts()],
  server: { host: '127.0.0.1' },
  test: {
    testTimeout: 240_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 30_000 } },
    projects: [others, ...pages].map((test) => ({ extends: true, test })),
  },
});
