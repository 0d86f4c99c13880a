import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { button, link, playground } from './support.js';

// It also fails if the page asks for anything but its own files.
const session = playground();

const HOSTILE = `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="60" onload="window.ran = 1">
  <script>window.ran = 1</script><style>@import "/sheet.css"; rect { cursor: u\\72l(/cursor.png), auto }</style>
  <image href="/picture.png" width="9" height="9" onerror="window.ran = 1"/>
  <a href="javascript:window.ran = 1"><rect x="5" y="5" width="90" height="50" fill="teal"><set attributeName="onclick" to="window.ran = 1"/></rect></a>
  <foreignObject width="9" height="9"><iframe xmlns="http://www.w3.org/1999/xhtml" srcdoc="&lt;script>parent.ran = 1&lt;/script>"/></foreignObject>
  <text x="20" y="35">Mine</text></svg>`;

/** Runs in the page. */
function hand(target, [type, text]) {
  const data = new DataTransfer();
  if (type === 'paste') data.setData('text/plain', text);
  else data.items.add(new File([text], 'picture.svg'));
  const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
  target.dispatchEvent(type === 'paste' ? new ClipboardEvent(type, init) : new DragEvent(type, init));
}

test('an SVG can be pasted or dropped, never runs, and is saved as a sketch', async () => {
  const { page, url } = session;
  await page.goto(url + link({ tag: 'brush-sketch', brush: 'crayon' }, '#playground'));
  const stage = page.locator('.stage');
  const shown = () => stage.locator('brush-sketch').innerHTML();

  await stage.evaluate(hand, ['drop', 'plain words']);
  await expect.poll(() => stage.locator('demo-sketch-files').innerText()).toContain('That holds no SVG.');
  await stage.evaluate(hand, [
    'drop',
    '<svg viewBox="0 0 9 9"><circle r="5"></circle><text>Dropped&nbsp;</text></svg>',
  ]);
  await expect.poll(shown).toContain('Dropped');
  await stage.evaluate(hand, ['paste', HOSTILE]);
  await expect.poll(shown).toContain('Mine');
  expect(await shown()).not.toMatch(/ran = 1|href|url\(|@import/);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save sketch').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /^<svg .*fill="#008080".*<use .*>Mine<\/text>/s,
  );
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});
