import { boxOptions, type TierName } from '../options/box.js';
import { parseOption } from '../options/resolve.js';
import { ANYWHERE, needsElement } from '../options/surroundings.js';
import { supports } from '../page/capabilities.js';
import { NOT_OURS, readAttributes } from './attributes.js';
import { type BorderConfig, type BrushConfig, definedIn, flatten } from './config.js';
import { isElement } from '../page/ancestry.js';
import { DEFAULT_RADIUS } from './adapt-style.js';
import { attachedElements, listAttached, setOptions } from './attached-element.js';

/** An element, or a selector for its first match. */
export type Target = Element | string;

export interface ManagedElementInfo {
  config: BrushConfig & Required<Pick<BrushConfig, 'radius' | 'smoothing'>>;
  /** The tier that draws the element. */
  tier: TierName;
  /** The border box, in pixels. */
  dimensions: { width: number; height: number };
}

export const DEFAULT_CONFIG = { radius: DEFAULT_RADIUS, smoothing: 0.6 } as const;

function select(selector: unknown): NodeListOf<HTMLElement> {
  try {
    if (typeof selector === 'string') return document.querySelectorAll(selector);
  } catch {
    // The browser's error is no TypeError.
  }
  throw new TypeError(`squircle-brush: "${String(selector)}" is not an element or a valid selector.`);
}

function find(target: Target): HTMLElement {
  const element = isElement(target) ? target : select(target)[0];
  if (!element) throw new Error(`squircle-brush: "${target}" matches no element.`);
  return element;
}

/** A copy that shares no border with the original. */
const copy = ({ border, ...config }: BrushConfig): BrushConfig => ({
  ...config,
  border: border ? { ...border, gradient: border.gradient?.map?.((stop) => ({ ...stop })) } : undefined,
});

/** `changes` over `base`, by CornerKit's rules: its older border options make a `border`, and smoothing is clamped. */
function merge(base: BrushConfig, changes?: BrushConfig | null): BrushConfig {
  const { borderWidth: width, borderColor: color, ...config } = definedIn({ ...changes });
  if (config.border === undefined && (width ?? color) !== undefined) {
    const given = definedIn({ width, color, style: config.borderStyle }) as BorderConfig;
    config.border = width === 0 ? null : { width: 1, color: '#000000', ...base.border, ...given };
    delete config.borderStyle;
  }
  const smoothing = config.smoothing as number;
  if (Number.isFinite(smoothing) && (smoothing < 0 || smoothing > 1)) {
    config.smoothing = +(smoothing > 1);
    console.warn(`squircle-brush: smoothing cannot be "${smoothing}". Use 0 to 1, or a percentage.`);
  }
  return copy({ ...base, ...config });
}

/** Gives existing elements smooth corners and brush borders. It stands in for the class of `@cornerkit/core`. */
export class Kit {
  readonly #defaults: BrushConfig;
  readonly #configs = new WeakMap<Element, BrushConfig>();

  /** `config` holds this instance's defaults. */
  constructor(config?: BrushConfig) {
    this.#defaults = merge({}, config);
  }

  /** Which tiers this browser has. */
  static supports(): Record<TierName, boolean> {
    return supports();
  }

  /** Shapes an element. Applying again replaces its config. */
  apply(target: Target, config?: BrushConfig): void {
    this.#set(find(target), merge(this.#defaults, config));
  }

  /** Shapes every match. None is no error. */
  applyAll(selector: string, config?: BrushConfig): void {
    for (const element of select(selector)) this.apply(element, config);
  }

  /** Shapes each `[data-squircle]` that this instance has not, as its attributes say now. */
  auto(): void {
    for (const element of select(`[data-squircle]${NOT_OURS}`)) {
      if (!this.#configs.has(element)) this.apply(element, readAttributes(element));
    }
  }

  /** Merges `config` into the element's, one level deep. */
  update(target: Target, config: BrushConfig): void {
    const element = this.#managed(target);
    this.#set(element, merge(this.#configs.get(element)!, config));
  }

  /** Puts back what was there. */
  remove(target: Target): void {
    this.#release(this.#managed(target));
  }

  /** Puts back every element. The instance stays usable. */
  destroy(): void {
    for (const element of listAttached()) this.#release(element);
  }

  /** What is drawn on an element, or `null` if this instance does not manage it. */
  inspect(target: Target): ManagedElementInfo | null {
    try {
      const element = this.#managed(target);
      const config = copy(this.#configs.get(element)!);
      for (const name of ['radius', 'smoothing'] as const) {
        const text = String(config[name]);
        if (!needsElement(text) && parseOption<unknown>(boxOptions[name], text, ANYWHERE) === undefined)
          config[name] = DEFAULT_CONFIG[name];
      }
      return {
        config: config as ManagedElementInfo['config'],
        tier: attachedElements.get(element)!.tier,
        dimensions: { width: element.offsetWidth, height: element.offsetHeight },
      };
    } catch {
      return null;
    }
  }

  #set(element: Element, config: BrushConfig): void {
    this.#configs.set(element, config);
    setOptions(element, this, flatten(config));
  }

  #release(element: Element): void {
    this.#configs.delete(element);
    setOptions(element, this);
  }

  #managed(target: Target): HTMLElement {
    const element = find(target);
    if (!this.#configs.has(element))
      throw new Error(`squircle-brush: this <${element.localName}> is not managed. Call apply() first.`);
    return element;
  }
}
