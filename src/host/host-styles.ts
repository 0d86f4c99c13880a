import { getOrMake } from '../page/cache.js';
import { areSame, type Declarations, declare, inherit, isEmpty } from './declarations.js';
import { HeldAnimation } from './held-animation.js';
import { adopt } from './sheets.js';

/** What one owner wants of an element's styles. */
export interface Restyle {
  /** For the shadow root, if there is one. They give way to the page's, and stay while styles are read. */
  rules?: string;
  /** They hide the author's values. With a shadow root, they beat `!important` too. */
  forced?: Declarations;
  /** They hide the author's values, but for important ones. They start no transition, and need no new sheet. */
  overrides?: Declarations;
}

/** The slot comes between the element and its children, so it hands on what children often `inherit`. */
const HAND_ON = `:where(slot:not([style*=":"])){${inherit(
  'box-sizing border border-radius corner-shape box-shadow outline background padding gap place-items place-content ' +
    'flex-flow width height min-height max-height max-width text-decoration text-overflow overflow',
)}border-image:none}`;

const NO_TRANSITIONS = ':host{transition-duration:0s!important;transition-delay:0s!important}';

const forcedRules = new WeakMap<Declarations, string>();

const toRule = (forced: Declarations): string =>
  getOrMake(forcedRules, forced, () => `:host{${declare(forced, '!important')}}`);

/** Every style that we give one element, from any number of owners. */
export class HostStyles {
  /** The element's own `transition`, or `''`. What is forced must not set it off. */
  transition = '';
  /** The element's transitions are held until `releaseTransitions`. */
  holdsTransitions = false;
  readonly #byOwner = new Map<object, Restyle>();
  #root?: ShadowRoot;
  #animation?: HeldAnimation;
  #animated?: Declarations;
  #isLifted = false;

  constructor(private readonly element: Element) {}

  /** Replaces what `owner` last set. */
  set(owner: object, restyle: Restyle = {}): void {
    const before = this.#byOwner.get(owner) ?? {};
    const isForcedChanged = !areSame(before.forced, restyle.forced);
    if (Object.keys(restyle).length) this.#byOwner.set(owner, restyle);
    else this.#byOwner.delete(owner);
    if (isForcedChanged) this.#holdTransitions();
    if (isForcedChanged || before.rules !== restyle.rules) this.adopt();
    if (isForcedChanged || !areSame(before.overrides, restyle.overrides)) this.#animate();
  }

  useRoot(root: ShadowRoot): void {
    this.#root = root;
    if (this.#all('forced').length) this.#holdTransitions();
    this.adopt();
    this.#animate();
  }

  /** Shows the author's own values, or ours again. */
  setLifted(isLifted: boolean): void {
    this.#isLifted = isLifted;
    this.#animation?.setLifted(isLifted);
    if (!this.#root || !this.#all('forced').length) return;
    this.#holdTransitions();
    this.adopt();
  }

  /** Call once the browser has seen the styles as they now are. */
  releaseTransitions(): void {
    if (!this.holdsTransitions) return;
    this.holdsTransitions = false;
    this.adopt();
  }

  /** Call on each connection too: sheets do not follow an element into another document. */
  adopt(): void {
    if (!this.#root) return;
    adopt(this.#root, [
      HAND_ON,
      ...[...this.#byOwner.values()].flatMap(({ rules }) => rules || []),
      ...(this.#isLifted ? [] : this.#all('forced').map(toRule)),
      ...(this.holdsTransitions ? [NO_TRANSITIONS] : []),
    ]);
  }

  #all(kind: 'forced' | 'overrides'): Declarations[] {
    return [...this.#byOwner.values()].flatMap((restyle) => (isEmpty(restyle[kind]) ? [] : [restyle[kind]!]));
  }

  #holdTransitions(): void {
    if (this.#root && this.transition) this.holdsTransitions = true;
  }

  #animate(): void {
    const all = [...(this.#root ? [] : this.#all('forced')), ...this.#all('overrides')];
    // One owner's object is kept as it is, since elements that share it share its parsed keyframe.
    const declarations: Declarations | undefined = all.length > 1 ? Object.assign({}, ...all) : all[0];
    if (areSame(declarations, this.#animated)) return;
    this.#animated = declarations;
    if (!declarations) {
      this.#animation!.end();
      this.#animation = undefined;
    } else if (this.#animation) this.#animation.set(declarations);
    else this.#animation = new HeldAnimation(this.element, declarations);
  }
}
