// Runs each framework's own checker over its example, its samples in the manual, and markup that is right and wrong.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { elementsOf } from '../../scripts/reference/read.js';
import { FRAMEWORKS, packedProject, run, tool } from '../support/project.js';

const elements = elementsOf(JSON.parse(readFileSync('custom-elements.json', 'utf8')));
const manual = readFileSync('docs/frameworks.md', 'utf8');

const SAMPLES = { number: ['2', "'0.5'"], string: ["'text'"], boolean: ['true', 'false', "'false'"] };
const valuesOf = ({ type, words }) => [
  ...words.map((word) => `'${word}'`),
  ...type.text.split(' | ').flatMap((kind) => SAMPLES[kind] ?? []),
];

/** Lines that must pass and lines that must fail, in the syntax that `bind`, `listen` and `use` write. */
function markup({ bind, listen, use, right = [], wrong = [] }) {
  const tag = (name, attributes) => `<${name} ${attributes}></${name}>`;
  const eachOption = (write) =>
    elements.flatMap(({ tagName, options }) =>
      options.flatMap((option) => write(option).map((value) => tag(tagName, bind(option.attribute, value)))),
    );
  const eachEvent = (type) =>
    elements.flatMap(({ tagName, events }) =>
      events.map((event) => tag(tagName, listen(event.name, `(event: ${type ?? event.type.text}) => event`))),
    );
  return {
    right: [
      ...eachOption((option) => [...valuesOf(option), 'undefined']),
      ...eachEvent(),
      tag(
        'squircle-box',
        'radius="24" smoothing="0.8" preserve-smoothing class="card" id="a" aria-label="A"',
      ),
      tag('squircle-box', 'smoothing="80%" data-radius="24"'),
      tag('brush-border', 'brush="my-own" color="red" wobble="2" passes="2" seed="7"'),
      tag('squircle-popover', `for="a" open ${bind('anchor', 'null')}`),
      tag(
        'brush-arrow',
        `from="a" ${bind('to', '{ getBoundingClientRect: () => ({ left: 0, top: 0, width: 0, height: 0 }) }')}`,
      ),
      tag('brush-sketch', 'brush="none" fill="wash" draw="visible"'),
      tag('p', use('squircle', "{ radius: '50%', smoothing: 1, border: { width: 2 } }")),
      tag('p', use('brush', "{ brush: 'ink', seed: 7, radius: 8 }")),
      tag('p', use('brush', 'false')),
      ...right,
    ],
    wrong: [
      ...eachOption(() => ['{ wrong: 1 }']),
      ...eachEvent('string'),
      tag('squircle-box', 'tier="best"'),
      tag('squircle-box', 'smoothing="lots"'),
      tag('squircle-box', 'radios="24"'),
      tag('squircle-box', 'seed="7"'),
      tag('squircle-box', 'preserve-smoothing="maybe"'),
      tag('brush-border', 'draw="later"'),
      tag('squircle-popover', 'placement="above"'),
      tag('brush-arrow', 'route="wiggle"'),
      tag('brush-arrow', 'mark="circle"'),
      tag('brush-sketch', 'fill="red"'),
      tag('p', use('squircle', '{ radios: 24 }')),
      tag('p', use('squircle', "{ tier: 'best' }")),
      tag('p', use('brush', "{ draw: 'later' }")),
      ...wrong,
    ],
  };
}

const braces = { bind: (name, value) => `${name}={${value}}`, listen: (name, code) => `on${name}={${code}}` };

const react = {
  folder: 'react',
  extension: 'tsx',
  wrap: (lines) => `import { useBrush, useSquircle } from 'squircle-brush/react';
    export const Cases = () => <>\n${lines}\n</>;`,
  ...markup({
    ...braces,
    use: (name, value) => `ref={use${name === 'brush' ? 'Brush' : 'Squircle'}(${value})}`,
    right: [
      `<squircle-box key="a" className="a" style={{ '--squircle-radius': 8, '--own': 'red', color: 'red' }} />`,
      '<squircle-box style={{} as React.CSSProperties} ref={(box) => void box?.activeTier} />',
      `<button style={{ '--brush': 'pen', '--brush-seed': 7, '--squircle-border-width': '2px' }} />`,
      '<brush-border onClick={(event) => event.currentTarget.seed} />',
    ],
    wrong: [
      // A server, and React 18, would write it as an attribute that nothing reads.
      '<squircle-box borderWidth={2} />',
      "<squircle-box style={{ colour: 'red' }} />",
      `<button style={{ '--brush-colour': 'red' }} />`,
      '<squircle-box data-tier="best" />',
      '<squircle-popover onToggle={() => {}} />',
    ],
  }),
};

const CHECKS = {
  'React 19': { ...react, command: ['tsc', '--skipLibCheck', 'false', '--skipDefaultLibCheck'] },
  'React 18': { ...react, command: ['tsc', '--project', 'tsconfig.18.json'] },
  Vue: {
    folder: 'vue',
    extension: 'vue',
    command: ['vue-tsc'],
    wrap: (lines) => `<script setup lang="ts">import { vBrush, vSquircle } from 'squircle-brush/vue';</script>
      <template>\n${lines}\n</template>`,
    ...markup({
      bind: (name, value) => `:${name}="${value}"`,
      listen: (name, code) => `@${name}="${code}"`,
      use: (name, value) => `v-${name}="${value}"`,
      right: [`<squircle-box :style="{ '--squircle-radius': 8 }" @click="(event) => event.clientX" />`],
      wrong: ['<squircle-box border-widht="2" />', '<squircle-box data-tier="best" />'],
    }),
  },
  Svelte: {
    folder: 'svelte',
    extension: 'svelte',
    command: ['svelte-check', '--output', 'machine', '--threshold', 'error', '--tsconfig', 'tsconfig.json'],
    wrap: (lines) =>
      `<script lang="ts">import { fromAction } from 'svelte/attachments'; import { brush, squircle } from 'squircle-brush/svelte';</script>\n${lines}`,
    ...markup({
      ...braces,
      use: (name, value) => `use:${name}={${value}}`,
      right: [
        '<squircle-box style:--squircle-radius={8} onclick={(event) => event.currentTarget.radius}></squircle-box>',
        '<p {@attach fromAction(squircle)}></p>',
      ],
      wrong: ['<squircle-box border-widht="2"></squircle-box>'],
    }),
  },
};

let project;
beforeAll(async () => {
  project = await packedProject([...FRAMEWORKS, 'types-react-18']);
  project.copy('examples');
  const types = '../../node_modules/types-react-18';
  const compilerOptions = { paths: { react: [types], 'react/*': [`${types}/*`] } };
  project.write(
    'examples/react/tsconfig.18.json',
    JSON.stringify({ extends: './tsconfig.json', compilerOptions, exclude: ['client.tsx', 'server.tsx'] }),
  );
});
afterAll(() => project?.remove());

test.concurrent.each(Object.keys(CHECKS))(
  'in %s a wrong option is a type error, and nothing else is',
  async (name) => {
    const { folder, extension, command, wrap, right, wrong } = CHECKS[name];
    const source = wrap([...right, ...wrong].join('\n'));
    project.write(`examples/${folder}/Cases.${extension}`, source);
    const samples = [...manual.matchAll(new RegExp(`^\`\`\`${extension}\n(.*?)^\`\`\``, 'gms'))];
    expect(samples.length).toBeGreaterThan(0);
    samples.forEach(([, code], i) => project.write(`examples/${folder}/Sample${i}.${extension}`, code));

    const { output } = await run(tool(command[0]), command.slice(1), project.path('examples', folder));
    const errors = output.split('\n').filter((line) => /error TS| ERROR /.test(line));
    // An error in Cases stands for its line of markup.
    const refused = errors.map(
      (error) => source.split('\n')[/Cases\.\w+(?:\(|" )(\d+)/.exec(error)?.[1] - 1] ?? error,
    );
    expect([...new Set(refused)].sort()).toEqual(wrong.toSorted());
  },
);
