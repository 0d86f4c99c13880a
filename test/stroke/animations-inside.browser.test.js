// A stroke or a mark that comes later leaves the page's own animations as they were.
import { expect } from 'chai';
import { annotate } from '../../dist/annotate.js';
import Kit from '../../dist/apply.js';
import { eventually, frames, show } from '../support/stage.js';

const WAYS = {
  'a stroke on their parent': ({ hero }) => new Kit().apply(hero, { brush: 'ink' }),
  'an annotation of their parent': ({ hero }) => annotate(hero, { type: 'box' }).show(),
  'an annotation of their sibling': ({ field }) => annotate(field, { type: 'box' }).show(),
};

const PAGE = `<style>
  @keyframes enter{from{opacity:0}}
  #ended,#filled,#running,#paused,#hero::before,#ended::after{content:"*";animation:enter 100s linear}
  #filled{animation-fill-mode:both}
  #paused{animation-play-state:paused}
</style>
<section id=hero><p id=ended>A<p id=filled>B<p id=running>C<p id=paused>D</p><input id=field></section>`;

for (const [way, start] of Object.entries(WAYS)) {
  it(`animations keep their place after ${way}`, async () => {
    const ids = await show(PAGE);
    const { hero, ended, filled, running, paused } = ids;
    for (const animation of hero.getAnimations({ subtree: true })) {
      if ([running, paused].includes(animation.effect.target)) animation.currentTime = 50_000;
      else animation.finish();
    }
    await frames();
    start(ids);
    await eventually(() => expect(hero.shadowRoot?.querySelector('canvas'), 'a canvas').exist);
    const opacities = [[ended], [ended, '::after'], [hero, '::before'], [filled], [running], [paused]].map(
      (target) => getComputedStyle(...target).opacity,
    );
    [1, 1, 1, 1, 0.5, 0.5].forEach((opacity, i) => expect(+opacities[i], `${i}`).closeTo(opacity, 0.1));
    expect([running, paused].map((one) => one.getAnimations()[0].playState)).eql(['running', 'paused']);
  });
}

it('a transition from a starting style runs inside an element that is stroked as it comes', async () => {
  const { stage } = await show(
    '<style>#late{transition:opacity 100s;@starting-style{opacity:0}}</style><div id=stage></div>',
  );
  stage.innerHTML = '<section><p id=late>A</p></section>';
  const hero = stage.firstChild;
  new Kit().apply(hero, { brush: 'ink' });
  await eventually(() => expect(hero.shadowRoot?.querySelector('canvas'), 'a canvas').exist);
  expect(+getComputedStyle(hero.firstChild).opacity).below(0.5);
});
