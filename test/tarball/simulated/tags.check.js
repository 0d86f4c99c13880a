import { expect, test } from 'vitest';
import packageJson from 'squircle-brush/package.json';

const settle = () => new Promise((done) => setTimeout(done, 50));
const entries = Object.keys(packageJson.exports).filter((entry) => !/\.(css|json)$/.test(entry));

test.each(entries)('%s imports', async (entry) => {
  expect(await import(/* @vite-ignore */ `squircle-brush${entry.slice(1)}`)).toBeTypeOf('object');
});

test('each tag mounts, and gives back what it was given', async () => {
  document.body.innerHTML = `<squircle-box id="bare">Bare</squircle-box>
    <squircle-box id="box" radius="2em" border-color="red" border-gradient="linear-gradient(red, blue)" points="0 0, 9 0, 0 9">Box</squircle-box>
    <brush-border id="border" brush="ink" color="hsl(0 0% 9%)" thickness="calc(1rem / 4)" draw="visible">Border</brush-border>
    <div data-squircle data-squircle-radius="1em">Marked</div><button data-brush="pen">Stroked</button>`;
  await settle();
  const [box, border] = ['box', 'border'].map((id) => document.getElementById(id));
  expect([box.radius, box.borderColor, box.smoothing, box.activeTier]).toEqual([
    '2em',
    'red',
    0.6,
    'fallback',
  ]);
  expect([border.color, border.thickness]).toEqual(['hsl(0 0% 9%)', 'calc(1rem / 4)']);
  expect(box.textContent).toBe('Box');
  expect(getComputedStyle(box).display).not.toBe('none');
  box.radius = 8;
  box.refresh();
  await box.updateComplete;
  document.body.append(box);
});

test('an arrow mounts, keeps its label, and shows', async () => {
  document.body.innerHTML =
    '<p id="a"></p><brush-arrow from="a" to="absent" route="elbow">label</brush-arrow>';
  const arrow = document.querySelector('brush-arrow');
  await arrow.show();
  expect([arrow.from, arrow.route, arrow.textContent]).toEqual(['a', 'elbow', 'label']);
});

test('a sketch mounts, and keeps its SVG', async () => {
  document.body.innerHTML = '<brush-sketch brush="crayon"><svg><path d="M0 0h9"></path></svg></brush-sketch>';
  const sketch = document.querySelector('brush-sketch');
  await sketch.show();
  expect([sketch.fill, sketch.innerHTML]).toEqual(['hatch', '<svg><path d="M0 0h9"></path></svg>']);
});

test('a popover opens and closes', async () => {
  document.body.innerHTML = `<button id="menu">Menu</button><squircle-popover for="menu" trigger="click" arrow brush="pen">Items</squircle-popover>
    <button id="save">Save</button><squircle-popover for="save">Tip</squircle-popover><squircle-popover for="absent"></squircle-popover>`;
  const [menu, items, save, tip] = document.body.children;
  await settle();
  expect(document.getElementById(save.getAttribute('aria-describedby'))).toBe(tip);
  menu.click();
  await settle();
  expect([items.open, menu.getAttribute('aria-expanded')]).toEqual([true, 'true']);
  menu.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
  save.focus();
  await settle();
  expect([items.open, tip.open]).toEqual([false, true]);
  const states = [];
  tip.addEventListener('toggle', (event) => states.push(event.newState));
  tip.hidePopover();
  items.showPopover();
  await settle();
  expect([items.open, tip.open]).toEqual([true, false]);
  expect([items.hidden, tip.hidden, states]).toEqual([false, true, ['closed']]);
  await new Promise((done) => setTimeout(done, 2100)); // A browser would have warned of the absent anchor by now.
});
