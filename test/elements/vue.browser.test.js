import { expect } from 'chai';
import { createApp, h, ref, Transition, withDirectives } from 'vue/dist/vue.runtime.esm-browser.prod.js';
import '../../dist/index.js';
import { vSquircle } from '../../dist/vue.js';
import { eventually, screenshot, show } from '../support/stage.js';

const style = 'box-sizing:border-box;width:100px;height:100px;background:#000';
const [BLACK, WHITE, RED] = ['0,0,0', '255,255,255', '255,0,0'];

const sees = (x, y, color) =>
  eventually(async () => expect(`${(await screenshot()).at(x, y)}`, `at ${x}, ${y}`).equal(color));

async function mount(render) {
  const { root } = await show('<style>.leaving{background:red!important}</style><div id=root></div>');
  createApp({ render }).mount(root);
  return root;
}

describe('in Vue', () => {
  it('an element keeps its shape while it leaves', async () => {
    const on = ref(true);
    await mount(() =>
      h(Transition, { duration: 1e6, leaveActiveClass: 'leaving' }, () =>
        on.value ? withDirectives(h('div', { style }), [[vSquircle, { radius: 40 }]]) : null,
      ),
    );
    await sees(50, 50, BLACK);
    on.value = false;
    await sees(50, 50, RED);
    expect(`${(await screenshot()).at(4, 4)}`).equal(WHITE);
  });

  it('an option in camel case that becomes undefined takes its default', async () => {
    const borderWidth = ref(12);
    await mount(() =>
      h('squircle-box', { style: `${style};border:4px solid red`, borderWidth: borderWidth.value }),
    );
    await sees(50, 8, RED);
    borderWidth.value = undefined;
    await sees(50, 8, BLACK);
    expect(`${(await screenshot()).at(50, 2)}`).equal(RED);
  });

  it('a variable with a dot in its name, as `v-bind()` makes, is followed', async () => {
    const { box } = await show(
      `<style>#box{background:var(--a\\.b,#000)!important}</style><squircle-box id=box shape=bevel radius=40 style="${style}"></squircle-box>`,
    );
    await sees(50, 50, BLACK);
    box.style.setProperty('--a.b', 'red');
    await sees(22, 22, RED);
  });
});
