import type { Host } from '../host/host.js';
import { getOrMake } from '../page/cache.js';
import { dataImages } from '../page/data-images.js';
import type { LayerHost } from './layers/layer-host.js';
import { needsRoot, type Paint } from './paint.js';
import { ALL_OPTIONS } from './read/option-properties.js';
import { lazyCostlyPainting } from './strategies/load-costly.js';

/** The slot fires `transitionrun` when one of these changes, even if nothing else announces that. */
const WATCHED =
  'border-radius border-width border-style border-color box-shadow overflow outline-style background-color background-image'.split(
    ' ',
  );

const watchRules = new WeakMap<Paint, string>();

/** What is forced changes each time that it is lifted, so it cannot be watched. */
const watchRuleOf = (paint: Paint): string =>
  getOrMake(watchRules, paint, () => {
    const names = [...WATCHED.filter((name) => !(name in paint.forced)), ALL_OPTIONS];
    return `slot{transition:none 1ms step-start;transition-behavior:allow-discrete;transition-property:${names}}`;
  });

const svgAddressOf = ({ forced }: Paint): string | undefined =>
  /^url\("(data:image\/svg.*)"/.exec(forced['border-image'])?.[1];

/** Puts a paint on a host: its forced styles, and its layers. */
export class PaintWriter {
  /** The last that it was given. */
  paint?: Paint;
  /** That is not on the element yet. */
  isLoading = false;
  #layers?: LayerHost;
  #hadRoot = false;

  constructor(private readonly host: Host) {}

  show(paint: Paint): void {
    const { root, page } = this.host;
    if (paint === this.paint && this.#hadRoot === Boolean(root)) return;
    if (root && !this.#hadRoot) root.node.addEventListener('transitionrun', this.#onTransition);
    this.#hadRoot = Boolean(root);
    this.paint = paint;
    // An image for this element alone loads late. The last paint stays until then, or the element would blink.
    // Paper cannot wait for it.
    const address = root || page!.media.isPrinting ? undefined : svgAddressOf(paint);
    this.isLoading = Boolean(address);
    if (!address) return this.#write(paint);
    dataImages.load(address, () => {
      if (paint !== this.paint) return;
      this.isLoading = false;
      this.#write(paint);
      this.host.redraw();
    });
  }

  /** Has the next paint written even if it is the same. What is on the element stays. */
  forget(): void {
    this.paint = undefined;
    this.isLoading = false;
  }

  clear(): void {
    this.forget();
    const takeOff = (): void => this.host.styles.set(this);
    if (this.#layers) this.#layers.show({ forced: {} }, takeOff);
    else takeOff();
    this.host.root?.node.removeEventListener('transitionrun', this.#onTransition);
    this.#hadRoot = false;
  }

  #write(paint: Paint): void {
    const { root, styles } = this.host;
    const adopt = (rules = ''): void =>
      styles.set(this, { rules: watchRuleOf(paint) + rules, forced: paint.forced });
    if (needsRoot(paint)) this.#layers ??= new lazyCostlyPainting.value!.LayerHost(root!);
    if (this.#layers) this.#layers.show(paint, adopt);
    else adopt();
  }

  readonly #onTransition = ({ target }: Event): void => {
    if (target === this.host.root!.slot) this.host.invalidate();
  };
}
