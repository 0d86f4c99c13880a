import type { TierPaint } from '../choose-tier.js';
import type { Layer } from '../tier.js';
import { hoist, render, type Rendered } from './render.js';
import { forwardScrolling } from './scrolling.js';

const LAYER =
  ':where(.sb-layer){position:absolute;inset:0;overflow-anchor:none;pointer-events:none;forced-color-adjust:none}:where(.sb-layer)>*{print-color-adjust:exact}:host>.sb-layer[id^=under]{z-index:-1}';

const hoisted = new WeakMap<TierPaint, [rules: string, under?: Layer[], over?: Layer[]]>();

function toRules({ shared, under, over, rules: own = '' }: TierPaint): [string, Layer[]?, Layer[]?] {
  const rules = [LAYER, own];
  if (shared) [under, over] = [hoist(under, 'under', rules), hoist(over, 'over', rules)];
  return [rules.join(''), under, over];
}

/** Keeps the layers in one shadow root, and makes its slot the inner box. */
export class LayerHost {
  readonly #under: Rendered[] = [];
  readonly #over: Rendered[] = [];
  #content?: string;
  #endScrolling?: () => void;

  constructor(
    private readonly root: ShadowRoot,
    private readonly slot: HTMLSlotElement,
  ) {}

  /** `adopt` puts the paint's sheets in place, with the rules that it is given. */
  show(paint: TierPaint, adopt: (rules: string) => void): void {
    const { root, slot } = this;
    const [rules, under, over] = hoisted.get(paint) ?? hoisted.set(paint, toRules(paint)).get(paint)!;
    const { content } = paint;
    // The scroller is about to be another element.
    const [left, top] = !content === !this.#content ? [] : [root.host.scrollLeft, root.host.scrollTop];
    if (content !== this.#content) slot.style.cssText = (this.#content = content) ?? '';
    if (content) this.#endScrolling ??= forwardScrolling(root.host, slot);
    else this.#endScrolling = void this.#endScrolling?.();
    render(root, this.#under, under, 'under', slot);
    render(root, this.#over, over, 'over');
    // After the nodes: WebKit works through new sheets as soon as a node is added.
    adopt(rules);
    if (left || top) root.host.scrollTo({ left, top, behavior: 'instant' });
  }
}
