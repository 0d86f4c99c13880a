// Hears of whatever may change how the SVG in a tag looks, and names the elements that must be read again.
import type { Host } from '../../host/host.js';
import { isElement } from '../../page/ancestry.js';
import { abort, callEach, type Stop } from '../../page/each.js';
import { scheduler } from '../../page/scheduler.js';
import { ANCESTORS, loosen, SELF } from '../../page/selectors.js';
import { type Change, scopeOf } from '../../page/styles/watchers.js';
import type { Survey } from './read/reader.js';
import { rootsIn } from './read/root.js';

/** A state of one of these often moves or fades the icon inside it. */
const CONTROL = 'a,button,label,summary,[role=button]';

const ASKED_A_FRAME = 20;

const isRunning = (element: Element): boolean =>
  element.getAnimations().some(({ playState }) => playState === 'running');

const sizeOf = ({ clientWidth, clientHeight }: Element): string => `${clientWidth} ${clientHeight}`;

/** The outermost element that holds `target` but not `other`: those whose state changes as the pointer goes between the two. */
function outermostApart(target: Element, other: Node | null, limit: Element): Element {
  let element = target;
  while (element !== limit && element.parentElement && !element.parentElement.contains(other))
    element = element.parentElement;
  return element;
}

export class SvgChanges {
  readonly #listening = new AbortController();
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #stops: Stop[] = [];
  /** The SVGs and the box round the tag, and elements elsewhere that are referred to. */
  readonly #sized = new Map<Element, Stop>();
  readonly #referred = new Map<Element, Stop>();
  /** Those with a transition or an animation under way. They are read each frame, while the tag is in sight. */
  readonly #moving = new Set<Element>();
  #stopFrame?: Stop;
  #isInSight = true;

  /** `onStale` is given an element that may have changed with all that it holds, or nothing if any may have. */
  constructor(
    private readonly host: Host,
    private readonly onStale: (element?: Element) => void,
  ) {
    const { element, page } = host;
    this.#observer.observe(element, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    const outer = element.closest(CONTROL) ?? element;
    this.#on(outer, 'pointerover pointerout focusin focusout', (target, { relatedTarget }) =>
      this.#report(outermostApart(target, relatedTarget as Node | null, outer)),
    );
    this.#on(outer, 'pointerdown pointerup transitionend animationend scroll', (target) =>
      this.#report(target),
    );
    this.#on(element, 'transitionrun animationstart', (target) => this.#followMoves(target));
    this.#on(element.ownerDocument.fonts, 'loadingdone', () => onStale());
    const { onChange } = page!.styles.watchers;
    onChange.add(this.#onRuleChange);
    this.#stops.push(
      () => void onChange.delete(this.#onRuleChange),
      page!.sight.watchVisible(element, (isInSight) => {
        this.#isInSight = isInSight;
        this.#askFrame();
      }),
    );
  }

  /** Call as a reading starts, since a size may change before that ends. */
  followSizes(): void {
    const { element, page, ancestry } = this.host;
    const roots = rootsIn(element);
    const block = ancestry.find(
      (node) => isElement(node) && !/^(inline|contents)$/.test(getComputedStyle(node).display),
    );
    // An SVG that is out of the flow is placed against that instead.
    const holder = this.host.css.position === 'static' ? (element as HTMLElement).offsetParent : block;
    this.#keep(this.#sized, holder ? [...roots, holder as Element] : roots, (one) => {
      // The first report is of the size that it has already, unless that changes within this frame.
      let known: string | undefined = sizeOf(one);
      return page!.sizes.watchSoon(one, () => {
        if (known !== sizeOf(one)) this.onStale();
        known = undefined;
      });
    });
  }

  /** Watches what a reading has found to matter. */
  follow({ referred, animated }: Survey): void {
    const { element, page } = this.host;
    const outside = [...referred].filter((one) => !element.contains(one));
    this.#keep(this.#referred, outside, (one) => page!.contents.watch(one, () => this.onStale()));
    for (const one of animated) if (!this.#moving.has(one) && isRunning(one)) this.#followMoves(one);
  }

  stop(): void {
    this.#observer.disconnect();
    abort(this.#listening);
    this.#stopFrame?.();
    callEach([...this.#stops, ...this.#sized.values(), ...this.#referred.values()]);
  }

  #keep(watched: Map<Element, Stop>, wanted: Element[], watch: (element: Element) => Stop): void {
    for (const [element, stop] of watched) {
      if (wanted.includes(element)) continue;
      stop();
      watched.delete(element);
    }
    for (const element of wanted) if (!watched.has(element)) watched.set(element, watch(element));
  }

  #on(target: EventTarget, types: string, listener: (target: Element, event: MouseEvent) => void): void {
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    for (const type of types.split(' '))
      target.addEventListener(
        type,
        (event) => listener(event.target as Element, event as MouseEvent),
        options,
      );
  }

  /** One that is beside the tag changes nothing. */
  #report(element: Element): void {
    if (element.contains(this.host.element)) this.onStale();
    else if (this.host.element.contains(element)) this.onStale(element);
  }

  #onMutations(records: MutationRecord[]): void {
    for (const { target, type, addedNodes, removedNodes } of records) {
      const element = isElement(target) ? target : target.parentElement;
      // The tag's own attributes are its host's concern.
      if (!element || (element === this.host.element && type === 'attributes')) continue;
      // Shapes that come or go leave the rest of their group as it was.
      const isGroup =
        type === 'childList' && element.matches('svg,g') && !element.closest('defs,marker,symbol');
      for (const changed of isGroup ? [...addedNodes, ...removedNodes].filter(isElement) : [element])
        this.onStale(changed);
    }
  }

  /** The page's rules are indexed by what they depend on, so a class or a state anywhere leads to the shapes that it styles. */
  readonly #onRuleChange = ({ dependency, node, reach, features }: Change): void => {
    const { element, ancestry } = this.host;
    const scope = reach === ANCESTORS ? element : scopeOf(node, reach);
    if (!scope || !(ancestry.includes(scope) || element.contains(scope))) return;
    // The host hears of what the tag inherits.
    if (reach === SELF) return ancestry.includes(scope) ? undefined : this.onStale(scope as Element);
    const selector = loosen(dependency, features);
    for (const subject of (element.contains(scope) ? (scope as Element) : element).querySelectorAll(
      `:is(${selector})`,
    ))
      this.onStale(subject);
  };

  #followMoves(element: Element): void {
    this.#moving.add(element);
    this.#askFrame();
  }

  #askFrame(): void {
    if (this.#stopFrame || !this.#isInSight || !this.#moving.size) return;
    this.#stopFrame = scheduler.nextFrame(() => {
      this.#stopFrame = undefined;
      // To list an element's animations is slow, so each frame asks only a few, in turn.
      const moving = [...this.#moving];
      for (const element of moving) this.#report(element);
      for (const element of moving.slice(0, ASKED_A_FRAME)) {
        this.#moving.delete(element);
        if (isRunning(element)) this.#moving.add(element);
      }
      this.#askFrame();
    });
  }
}
