// Everything here is left mounted, with work pending, when the environment goes.
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import 'squircle-brush';
import CornerKit from 'squircle-brush/apply';
import 'squircle-brush/auto';
import { useBrush, useSquircle } from 'squircle-brush/react';
import { expect, test } from 'vitest';

test('hooks mount', async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const Card = () =>
    createElement('p', { ref: useSquircle() }, createElement('b', { ref: useBrush() }, 'Card'));
  const container = document.body.appendChild(document.createElement('div'));
  await act(() => createRoot(container).render(createElement(Card)));
  expect(container.innerHTML).toBe('<p><b>Card</b></p>');
});

test('a kit applies, inspects and lets go', () => {
  document.body.innerHTML = `<div id="a"></div><input id="b"><p data-squircle></p><brush-border></brush-border>
    <squircle-popover for="a" open brush="ink"></squircle-popover>`;
  const kit = new CornerKit();
  kit.apply('#a', { radius: '1em', border: { width: 2, color: 'red' } });
  kit.apply('#b', { brush: 'ink' });
  kit.apply(document.createElement('div'));
  kit.auto();
  expect(kit.inspect('#a')).toMatchObject({ config: { radius: '1em' }, tier: 'fallback' });
  kit.remove('#b');
  expect(kit.inspect('#b')).toBe(null);
});
