// A visitor with a real mouse and keyboard, in any of the three engines. WebKit's driver has no locators, so this
// finds things by selector, or by label within one.
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { open } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { serve } from '../support/serve.js';
import { APP, build, DESKTOP } from './support.js';

/** These tests do not look at them, and they are most of the drawing. */
const HIDDEN = '#gallery, #corner, .tiers, .keepsakes > brush-border { display: none !important }';

/** Runs in the page, before the playground does. */
function prepare() {
  // Kept in the window's name, which outlasts a reload and is not the playground's to clear.
  const note = (fault) => (window.name += `${fault}\n`);
  addEventListener('error', ({ message }) => note(message));
  addEventListener('unhandledrejection', ({ reason }) => note(reason));
  console.warn = console.error = note;
  window.visit = Math.random();
  window.locate = ([selector, label]) => {
    const scope = document.querySelector(selector);
    if (!label) return scope;
    const named = [...(scope.shadowRoot ?? scope).querySelectorAll('a, button, label, [aria-label]')].find(
      (element) => (element.getAttribute('aria-label') ?? element.textContent).trim() === label,
    );
    return named.control ?? named;
  };
}

class Visitor {
  /** Waits for a page that has replaced the present one, and has drawn its controls. */
  async #load(leave) {
    const before = await this.page.evaluate('window.visit');
    await leave();
    const isReady = (before) =>
      window.visit !== before && Boolean(document.querySelector('demo-inspector label'));
    await this.expect(isReady, before).toBe(true);
  }

  /** Opens the playground by a link, with what earlier visits have left. */
  follow(link = '') {
    return this.#load(async () => {
      await this.page.goto(this.blank);
      await this.page.goto(new URL(link, this.url).href);
    });
  }

  async start(link) {
    await this.page.goto(this.blank);
    await this.page.evaluate(() => [localStorage, sessionStorage].forEach((area) => area.clear()));
    await this.#load(() => this.page.goto(new URL(link, this.url).href));
  }

  reload() {
    return this.#load(() => this.page.evaluate(() => void setTimeout(() => location.reload())));
  }

  /** Back, or with 1, Forward. */
  go(by = -1) {
    return this.page.evaluate((by) => void setTimeout(() => history.go(by)), by);
  }

  /** Matchers for what `read` comes to in the page. */
  expect(read, argument) {
    return expect.poll(() => this.page.evaluate(read, argument));
  }

  expectValue(...place) {
    return this.expect((place) => window.locate(place).value, place);
  }

  expectText(...place) {
    return this.expect((place) => window.locate(place).innerText.trim(), place);
  }

  /** Brings it into view, and gives a function from shares of its box to a point of the viewport. */
  async #reach(place) {
    const measure = async (place) => {
      const element = window.locate(place);
      element.scrollIntoView({ block: 'center', behavior: 'instant' });
      const box = element.getBoundingClientRect().toJSON();
      for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
      if (element.getBoundingClientRect().y !== box.y) throw new Error(`${place} is still moving`);
      return box;
    };
    const { x, y, width, height } = await eventually(() => this.page.evaluate(measure, place));
    return ([across, down] = [0.5, 0.5]) => [x + across * width, y + down * height].map(Math.round);
  }

  async hover(...place) {
    await this.page.mouse.move(...(await this.#reach(place))());
  }

  async click(...place) {
    await this.page.mouse.click(...(await this.#reach(place))());
  }

  async drag(place, [first, ...rest]) {
    const pointAt = await this.#reach(place);
    const { mouse } = this.page;
    await mouse.move(...pointAt(first));
    await mouse.down();
    for (const share of rest) await mouse.move(...pointAt(share));
    await mouse.up();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Types over a field's text, one key at a time. */
  async type(place, text) {
    await this.click(...place);
    await this.expect((place) => window.locate(place).matches(':focus'), place).toBe(true);
    await this.press('Control+a', ...text);
  }

  /** Presses a Copy button, and gives what pasting then puts in a text area. */
  async copy(what) {
    await this.click(`demo-copy[label="Copy ${what}"] button`);
    await this.expectText(`demo-copy[label="Copy ${what}"]`).toBe('Copied');
    await this.page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
    await this.press('Control+v');
    await this.expectValue('textarea').not.toBe('');
    return this.page.evaluate(() => {
      const area = document.querySelector('textarea');
      area.remove();
      return area.value;
    });
  }
}

/** A test fails if the playground throws or warns. */
export function visitorIn(engine) {
  const visitor = new Visitor();
  beforeAll(async () => {
    build();
    const site = (visitor.site = await serve('.'));
    site.put(`${APP}/prepare.js`, `(${prepare})()`);
    const additions = `<script src="prepare.js"></script><style>${HIDDEN}</style>`;
    const page = readFileSync(`${APP}/index.html`, 'utf8').replace('<title>', `${additions}<title>`);
    visitor.url = site.put(`${APP}/index.html`, page);
    visitor.blank = site.put('blank.html', '<!doctype html>');
    visitor.page = await open(engine, DESKTOP);
  });
  afterEach(async () => {
    const takeFaults = () => [window.name, (window.name = '')][0];
    expect(await visitor.page.evaluate(takeFaults)).toBe('');
  });
  afterAll(async () => {
    await visitor.page?.close();
    visitor.site?.close();
  });
  return visitor;
}
