// One program of CornerKit usage, run against the real library and against ours.
import { expect } from 'chai';
import * as theirs from '@cornerkit/core';
import * as ours from '../../dist/apply.js';
import { expectPixels, PLACED } from '../box/support.js';
import { frames, show } from '../support/stage.js';

for (const [name, library] of Object.entries({ '@cornerkit/core': theirs, 'squircle-brush/apply': ours })) {
  const { default: Kit, DEFAULT_CONFIG, RendererTier } = library;

  describe(`CornerKit usage with ${name}`, () => {
    const { warn } = console;
    let kit, box;
    const configOf = (target) => JSON.parse(JSON.stringify(kit.inspect(target).config));

    beforeEach(async () => {
      console.warn = () => {}; // Bad numbers are given on purpose.
      kit = new Kit();
      ({ box } = await show(`<style>${PLACED}</style><div id="box" class="card"></div><p class="card"></p>`));
    });
    afterEach(() => {
      console.warn = warn;
      kit.destroy();
    });

    it('applies, updates and removes', async () => {
      kit.apply('#box', { radius: 40, smoothing: 0.5 });
      await expectPixels({ '58 58': 'white', '66 66': 'red' });
      kit.update(box, { radius: 12 });
      await expectPixels({ '51 51': 'white', '58 58': 'red' });
      expect(kit.inspect(box).dimensions).to.deep.equal({ width: 200, height: 120 });
      expect(configOf(box)).to.deep.equal({ radius: 12, smoothing: 0.5 });
      kit.remove('#box');
      await expectPixels({ '50 50': 'red' });
      expect(kit.inspect(box)).to.equal(null);
    });

    it('takes defaults from the instance, and replaces a config that is applied again', () => {
      kit.apply(box);
      expect(configOf(box)).to.deep.equal({ ...DEFAULT_CONFIG });
      kit.destroy();
      kit = new Kit({ radius: 30, border: { width: 2, color: 'blue' } });
      kit.apply(box, { smoothing: 0.1 });
      kit.apply(box, { radius: undefined, border: null });
      expect(configOf(box)).to.deep.equal({ radius: 30, smoothing: DEFAULT_CONFIG.smoothing });
    });

    it('applies to all matches, destroys them all, and stays usable', async () => {
      kit.applyAll('.nothing');
      kit.applyAll('.card', { radius: 40 });
      expect(['#box', 'p.card'].map((target) => configOf(target).radius)).to.deep.equal([40, 40]);
      kit.destroy();
      expect(['#box', 'p.card'].map((target) => kit.inspect(target))).to.deep.equal([null, null]);
      await expectPixels({ '50 50': 'red' });
      kit.apply(box, { radius: 40 });
      await expectPixels({ '58 58': 'white' });
    });

    it('draws a border that takes no room, and turns it off', async () => {
      box.style.boxSizing = 'content-box';
      kit.apply(box, { radius: 40, smoothing: 0.5, border: { width: 6, color: 'blue' } });
      await expectPixels({ '150 48': 'white', '150 52': 'blue', '150 58': 'red', '64 64': 'blue' });
      expect([box.offsetWidth, box.offsetHeight]).to.deep.equal([200, 120]);
      kit.update(box, { border: null });
      await expectPixels({ '150 52': 'red', '58 58': 'white' });
    });

    it('draws a gradient border from the top left, and a dash array', async () => {
      const stops = Object.entries({ 0: 'blue', 0.4: 'blue', '60%': 'lime', '100%': 'lime' });
      const gradient = stops.map(([offset, color]) => ({ offset: isNaN(offset) ? offset : +offset, color }));
      kit.apply(box, { border: { width: 6, gradient } });
      await expectPixels({ '100 52': 'blue', '200 167': 'lime' });
      kit.apply(box, { radius: 10, border: { width: 6, color: 'blue', dashArray: '1 1000' } });
      await expectPixels({ '150 167': 'red' });
    });

    it('takes the older border options', () => {
      kit.apply(box, { borderWidth: 3 });
      expect(configOf(box).border).to.deep.equal({ width: 3, color: '#000000' });
      kit.update(box, { borderColor: 'blue' });
      expect(configOf(box).border).to.deep.equal({ width: 3, color: 'blue' });
      kit.update(box, { borderWidth: 0 });
      expect(configOf(box).border).to.equal(undefined);
    });

    it('follows the two CSS hooks', async () => {
      kit.apply(box, { border: { width: 6, color: 'blue' } });
      await frames();
      box.style.setProperty('--ck-border-color', 'black');
      box.style.setProperty('--ck-background', 'lime');
      await expectPixels({ '150 52': 'black', '150 100': 'lime' });
    });

    it('reads data attributes', async () => {
      Object.assign(box.dataset, {
        squircle: '',
        squircleRadius: '40',
        squircleSmoothing: '0.3',
        squircleBorderWidth: '6',
        squircleBorderColor: 'blue',
        squircleBorderStyle: 'solid',
      });
      const config = { radius: 40, smoothing: 0.3, border: { width: 6, color: 'blue', style: 'solid' } };
      const helpers = ['Radius', 'Smoothing', 'BorderWidth', 'BorderColor', 'BorderStyle', 'DataAttributes'];
      const parsed = (element) => helpers.map((helper) => library[`parse${helper}`](element));
      expect(parsed(box)).to.deep.equal([40, 0.3, 6, 'blue', 'solid', config]);
      expect(parsed(document.body)).to.deep.equal([...Array(5).fill(undefined), {}]);
      expect([box, document.body].map(library.hasSquircleAttribute)).to.deep.equal([true, false]);
      kit.auto();
      expect(configOf(box)).to.deep.equal(config);
      await expectPixels({ '58 58': 'white', '150 52': 'blue' });
    });

    it('falls back for a bad number, and clamps smoothing', () => {
      for (const radius of [NaN, -1, Infinity, 'wide']) {
        kit.apply(box, { radius, smoothing: NaN });
        expect(configOf(box)).to.deep.equal({ ...DEFAULT_CONFIG });
      }
      kit.update(box, { smoothing: 7 });
      expect(configOf(box).smoothing).to.equal(1);
    });

    it('shares no config with its caller', () => {
      const border = { width: 2, gradient: [{ offset: 0, color: 'red' }] };
      kit.apply(box, { border });
      border.width = 5;
      kit.inspect(box).config.border.gradient[0].color = 'blue';
      expect(configOf(box).border).to.deep.equal({ width: 2, gradient: [{ offset: 0, color: 'red' }] });
    });

    it('throws the same kinds of error, but never from inspect', () => {
      const thrownBy = (call) => {
        try {
          call();
        } catch (error) {
          return error.name;
        }
      };
      for (const target of [null, undefined, 7, {}, '', ' ', '##']) {
        expect([thrownBy(() => kit.apply(target)), thrownBy(() => kit.applyAll(target))]).to.deep.equal([
          'TypeError',
          'TypeError',
        ]);
        expect(kit.inspect(target)).to.equal(null);
      }
      const calls = [() => kit.apply('#none'), () => kit.update(box, {}), () => kit.remove(box)];
      expect(calls.map(thrownBy)).to.deep.equal(['Error', 'Error', 'Error']);
    });

    it('names its tiers, and keeps to the one asked for', () => {
      expect(Object.keys(Kit.supports())).to.deep.equal(Object.values(RendererTier));
      for (const tier of [RendererTier.FALLBACK, RendererTier.CLIPPATH]) {
        kit.apply(box, { tier });
        expect(kit.inspect(box).tier).to.equal(tier);
      }
    });
  });
}
