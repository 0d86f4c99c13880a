import type { HostRoot } from '../../host/host-root.js';
import { getOrMake } from '../../page/cache.js';
import type { Stop } from '../../page/each.js';
import type { Layer, Paint } from '../paint.js';
import { hoist, render, type Rendered } from './render.js';
import { forwardScrolling } from './scrolling.js';

/** Like the background that they paint, those under the content are under all of it, and under any fill. */
const LAYER =
  ':where(.sb-layer){position:absolute;inset:0;overflow-anchor:none;pointer-events:none;forced-color-adjust:none}:where(.sb-layer)>*{-webkit-print-color-adjust:exact;print-color-adjust:exact}:host>.sb-layer[id^=under]{z-index:-99999}';

interface Hoisted {
  rules: string;
  under?: Layer[];
  over?: Layer[];
}

const hoistedPaints = new WeakMap<Paint, Hoisted>();

function toHoisted({ isShared, under, over, rules: own = '' }: Paint): Hoisted {
  const rules = [LAYER, own];
  const layers = isShared
    ? { under: hoist(under, 'under', rules), over: hoist(over, 'over', rules) }
    : { under, over };
  return { ...layers, rules: rules.join('') };
}

/** Keeps the layers in one shadow root, and makes its slot the inner box. */
export class LayerHost {
  readonly #under: Rendered[] = [];
  readonly #over: Rendered[] = [];
  #content?: string;
  #stopScrolling?: Stop;

  constructor(private readonly root: HostRoot) {}

  /** `adopt` puts the paint's sheets in place, with the rules that it is given. */
  show(paint: Paint, adopt: (rules: string) => void): void {
    const { node, slot } = this.root;
    const { rules, under, over } = getOrMake(hoistedPaints, paint, () => toHoisted(paint));
    const changesScroller = !paint.content !== !this.#content;
    const [left, top] = changesScroller ? [node.host.scrollLeft, node.host.scrollTop] : [];
    this.#setInnerBox(paint.content);
    render(node, this.#under, under, 'under', slot);
    render(node, this.#over, over, 'over');
    // After the nodes: WebKit works through new sheets as soon as a node is added.
    adopt(rules);
    if (left || top) node.host.scrollTo({ left, top, behavior: 'instant' });
  }

  #setInnerBox(content?: string): void {
    if (content === this.#content) return;
    const { node, slot } = this.root;
    this.#content = content;
    slot.style.cssText = content ?? '';
    if (content) this.#stopScrolling ??= forwardScrolling(node.host, slot);
    else {
      this.#stopScrolling!();
      this.#stopScrolling = undefined;
    }
  }
}
