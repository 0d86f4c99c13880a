// Styles a sketch's tag so that what it holds lays out as if the tag were not there.
import type { Host } from '../../host/host.js';
import { displayAround } from '../../page/ancestry.js';

/** It is inline, as before it is defined. */
const IN_FLOW = ':host{position:relative;isolation:isolate}';
/** Round a block it is a block, which lays out the same. An inline box would be split, and its parts painted in turn. */
const BLOCK = ':host{display:block}';
/** As a flex or grid item, an SVG would have been a block, with no room for descenders under it. */
const ITEM = '::slotted(svg){display:block}';
/** Without it, a block's height would be no whole for a percentage. */
const FULL_HEIGHT = ':host{height:100%}';
const HIDDEN = ':host([hidden]){display:none}';
/** In pixels. A trial lays the page out twice, which a page of icons could not afford. */
export const ICON_WIDTH = 100;

/** Where the holders of the ink go, if not in the tag's own stacking context. */
export interface Floating {
  position: string;
  zIndex: string;
}

export class TagLayout {
  /** Set if all its children are out of the flow. They must then keep their containing block, so the ink shares that. */
  floating?: Floating;
  #holdsBlock = false;
  #isItem = false;
  #needsHeight = false;
  #isTrialDue = false;
  /** The first child when `#needsHeight` was last found. */
  #triedWith?: Element | null;

  constructor(private readonly host: Host) {
    this.#setRules();
  }

  read(): void {
    const { element } = this.host;
    const styles = Array.from(element.children, (child) => getComputedStyle(child)).filter(
      ({ display }) => display !== 'none',
    );
    const inFlow = styles.filter(({ position }) => !/absolute|fixed/.test(position));
    const isFloating = styles.length > 0 && !inFlow.length;
    this.floating = isFloating ? { position: styles[0].position, zIndex: styles[0].zIndex } : undefined;
    this.#holdsBlock = inFlow.some(({ display }) => !/^(inline|contents)/.test(display));
    this.#isItem = inFlow.length === 1 && /flex|grid/.test(displayAround(element));
    const child = element.firstElementChild;
    if (child !== this.#triedWith) this.#needsHeight = false;
    this.#isTrialDue =
      (this.#holdsBlock || this.#isItem) && child !== this.#triedWith && child!.clientWidth > ICON_WIDTH;
  }

  put(): void {
    if (this.#isTrialDue) this.#tryHeights();
    this.#setRules();
  }

  /** Firefox has no way to ask whether a height is a percentage. */
  #tryHeights(): void {
    const { element } = this.host;
    this.#triedWith = element.firstElementChild;
    const [withHeight, without] = [true, false].map((needsHeight) => {
      this.#needsHeight = needsHeight;
      this.#setRules();
      return Array.from(element.children, ({ clientHeight }) => clientHeight).join();
    });
    this.#needsHeight = withHeight !== without;
  }

  #setRules(): void {
    const rules = [
      !this.floating && IN_FLOW,
      this.#holdsBlock && BLOCK,
      this.#isItem && ITEM,
      this.#needsHeight && FULL_HEIGHT,
      HIDDEN,
    ];
    this.host.styles.set(this, { rules: rules.filter(Boolean).join('') });
  }
}
