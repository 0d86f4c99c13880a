import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of `src/`, top down. A folder imports only from rows below its own. */
const LAYERS = [
  ['frameworks'],
  ['elements', 'attach', 'annotate'],
  ['stroke'],
  ['box'],
  ['host'],
  ['page'],
  ['options'],
  ['brush'],
  ['geometry'],
  ['smoothing'],
];

const importDirection = LAYERS.flatMap((row, depth) =>
  row.map((folder) => {
    const above = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((name) => name !== folder);
    const patterns = [
      {
        regex: `^(\\.\\./)+(${above.join('|')})/`,
        message: `${folder}/ may import only from the folders below it.`,
      },
    ];
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

const browserOnly = Object.keys(globals.browser).filter((name) => !(name in globals['shared-node-browser']));

export default ts.config(
  { ignores: ['dist', 'site-dist', 'site/.vitepress/cache', 'test-results'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['src/**', 'demo/**/*.ts', 'site/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/elements/**', 'demo/**/*.ts'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
  },
  ...importDirection,
  {
    files: ['src/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: ':matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind!=const]',
          message: 'Keep state in an object with a life cycle, not in a module variable.',
        },
      ],
      'no-sequences': ['error', { allowInParentheses: false }],
    },
  },
  {
    files: ['src/{brush,geometry,smoothing}/**'],
    rules: { 'no-restricted-globals': ['error', ...browserOnly] },
  },
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['test/**/*.browser.test.js', 'test/support/stage.js'],
    languageOptions: { globals: globals.mocha },
  },
);
