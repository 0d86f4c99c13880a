// Keeps a popover's `open` option and the platform's own state in step, and joins the popover to its anchor.
import type { LitElement, ReactiveController } from 'lit';
import { inBrowser } from '../../options/in-browser.js';
import { ancestryOf } from '../../page/ancestry.js';
import { ID_PATIENCE, isSelector, warnOfId } from '../../page/ids.js';
import { watchIds } from './anchor.js';
import { Aria, hasMadeUpId } from './aria.js';
import { closeOnEscape, closeOnPress, ordersEscape } from './dismiss.js';
import { waitForHydration } from './hydration.js';
import { triggers } from './triggers.js';

interface Host extends LitElement {
  open?: boolean;
  trigger?: string;
  anchor: Element | null;
}

interface Hooks {
  anchorId(): string;
  /** It is about to show. */
  opening(): void;
  /** It shows, until `signal` aborts. */
  opened(anchor: Element | null, signal: AbortSignal): void;
}

/** The value of `popover` for each trigger. A browser that has no `hint` takes it as `manual`. */
const KINDS: Record<string, string> = { hover: 'hint', click: 'auto', manual: 'manual' };

/** What a morph or a framework may take away. */
const WRITTEN =
  'popover role aria-labelledby aria-describedby aria-haspopup aria-expanded aria-controls'.split(' ');

/** The popovers that show, and that the browser would close to open another. */
const exclusive = new Set<Element>();

/** The tooltips that a user has opened, where the browser has no `hint` to close one for the next. */
const hints = new Set<Host>();

/** Anchors whose open popover has just been removed. One that takes its place opens in turn. */
const vacated = new WeakSet<Element>();

/** Without native popovers, as in a simulated DOM, a closed one is `hidden`. */
export const hasPopovers = inBrowser && 'showPopover' in HTMLElement.prototype;

function fireToggle(popover: Element, open: boolean): void {
  const [oldState, newState] = open ? ['closed', 'open'] : ['open', 'closed'];
  popover.dispatchEvent(Object.assign(new Event('toggle'), { oldState, newState }));
}

export class Behaviour implements ReactiveController {
  /** The line of a wrapped anchor that opened it, or -1. */
  piece = -1;
  #connected?: AbortController;
  #waiting?: AbortController;
  #linked?: AbortController;
  #missing?: AbortController;
  #shown?: AbortController;
  /** What is linked. */
  #anchor: Element | null = null;
  #trigger?: string;
  #aria?: Aria;
  /** The id last seen, or last reported as missing. */
  #settledId = '';
  /** It may write attributes. */
  #awake = false;
  /** The `popover` attribute as last settled, and whether the author chose it. */
  #kind: string | null = null;
  #isOwnKind?: boolean;
  #retried = false;
  #byUser = false;
  #hadFocus = false;

  constructor(
    private readonly host: Host,
    private readonly hooks: Hooks,
  ) {
    host.addController(this);
    host.addEventListener('beforetoggle', (event) => {
      if (event.target !== host) return;
      this.#hadFocus = host.matches(':focus-within');
      // The `toggle` event may come after the next paint.
      requestAnimationFrame(() => this.#followPlatform());
    });
    host.addEventListener('toggle', (event) => {
      // It closed and opened again in one go, as a tooltip does when its anchor is pressed.
      if (event.newState === 'open' && event.oldState === 'open') event.stopImmediatePropagation();
      this.#followPlatform();
    });
  }

  hostConnected(): void {
    const { host } = this;
    const { signal } = (this.#connected = new AbortController());
    const checkAnchor = (): void => {
      if (this.#liveAnchor !== this.#anchor) host.requestUpdate();
    };
    watchIds(host, checkAnchor, signal);
    this.#awake = false;
    host.requestUpdate();
  }

  hostDisconnected(): void {
    const anchor = this.#anchor;
    if (anchor && this.#shown && hasMadeUpId(this.host)) {
      vacated.add(anchor);
      setTimeout(() => vacated.delete(anchor));
    }
    this.#connected?.abort();
    this.#stopWaiting();
    this.#unlink();
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    const { host } = this;
    const { trigger = '' } = host;
    const anchor = this.#liveAnchor;
    this.#followPlatform();
    if (anchor !== this.#anchor || trigger !== this.#trigger) this.#link(anchor, trigger);
    if (!host.isConnected) return;
    // Only the server's markup can wait.
    if ((host.open && !host.hasAttribute('open')) || !this.#mustWait()) this.wake();
    if (!this.#awake) return;
    if (!host.open) this.#hide();
    else if (!this.#shown) this.#show();
    this.#aria?.update(trigger, host.open!);
    this.#checkId();
    // A listener has changed `open` meanwhile, or the browser was busy with another popover.
    this.#retried = !this.#retried && host.open !== Boolean(this.#shown);
    if (this.#retried) setTimeout(() => host.requestUpdate());
  }

  /** Ends the wait for hydration. */
  wake(): void {
    if (this.#awake) return;
    this.#awake = true;
    this.#stopWaiting();
    if (!this.#isShowing) this.#setKind();
    this.host.requestUpdate();
  }

  #stopWaiting(): void {
    this.#waiting?.abort();
    this.#waiting = undefined;
  }

  #endShowing(): void {
    this.#shown?.abort();
    this.#shown = undefined;
  }

  #mustWait(): boolean {
    const { host } = this;
    if (this.#awake || !inBrowser) return false;
    if (this.#waiting) return true;
    const { signal } = (this.#waiting = new AbortController());
    return waitForHydration(
      host.ownerDocument,
      () => [host, host.anchor ?? host],
      () => this.wake(),
      signal,
    );
  }

  get #liveAnchor(): Element | null {
    const { anchor, isConnected } = this.host;
    return isConnected && anchor?.isConnected ? anchor : null;
  }

  /** Where there are no native popovers, there is only our own state. */
  get #isShowing(): boolean {
    return hasPopovers ? this.host.matches(':popover-open') : Boolean(this.#shown);
  }

  /** Takes in what the browser has done, unless `open` has since asked for something else. */
  #followPlatform(): void {
    const { host } = this;
    const shown = Boolean(this.#shown);
    if (!host.isConnected || host.open !== shown || this.#isShowing === shown) return;
    // A morph closes it by putting back the server's attribute, and then it must open again.
    const isMorphed = shown && host.getAttribute('popover') !== this.#kind;
    if (isMorphed) {
      this.#endShowing();
      host.requestUpdate();
    } else host.open = !shown;
  }

  #link(anchor: Element | null, trigger: string): void {
    const { host } = this;
    // What opened it has gone.
    if (this.#anchor && !anchor && triggers[trigger]) host.open &&= false;
    this.#unlink();
    [this.#anchor, this.#trigger] = [anchor, trigger];
    if (!host.isConnected) return;
    const { signal } = (this.#linked = new AbortController());
    const observer = new MutationObserver(() => host.requestUpdate());
    for (const element of [host, anchor ?? host]) observer.observe(element, { attributeFilter: WRITTEN });
    signal.addEventListener('abort', () => observer.disconnect());
    if (!anchor) return;
    if (vacated.delete(anchor)) host.open = true;
    this.#aria = new Aria(host, anchor, signal);
    const toggle = (open: boolean, piece = -1): void => {
      [host.open, this.#byUser] = [open, open];
      if (!open) return;
      this.piece = piece;
      if (!this.#isShowing) this.#endShowing();
      host.requestUpdate();
    };
    triggers[trigger]?.(
      { element: host, byUser: this.#byUser, isOpen: () => this.#isShowing, toggle },
      anchor,
      signal,
    );
  }

  #unlink(): void {
    for (const scope of [this.#linked, this.#shown, this.#missing]) scope?.abort();
    this.#shown = this.#trigger = this.#aria = undefined;
  }

  #setKind(kind = KINDS[this.host.trigger!]): void {
    const { host } = this;
    if (!hasPopovers) {
      host.toggleAttribute('hidden', !host.open);
      return;
    }
    this.#isOwnKind ??= host.getAttribute('popover') === 'manual';
    if (!this.#isOwnKind && host.getAttribute('popover') !== kind && host.popover !== kind)
      host.setAttribute('popover', kind);
    this.#kind = host.getAttribute('popover');
  }

  #show(): void {
    const { host } = this;
    const anchor = this.#anchor;
    const isDismissible = Boolean(triggers[host.trigger!]);
    // Any number may be given `open`, though the browser would close the rest for each.
    const isExtra =
      !this.#byUser && !this.#isShowing && [...exclusive].some((other) => !other.contains(anchor ?? host));
    this.#setKind(isExtra ? 'manual' : undefined);
    if (inBrowser) this.hooks.opening();
    if (!anchor) this.#settledId = '';
    try {
      // With a source, Tab goes from the anchor into the popover, and one round the anchor stays open.
      const source = anchor instanceof HTMLElement ? anchor : undefined;
      // A `beforetoggle` listener may refuse.
      if (hasPopovers && host.togglePopover({ force: true, source }) === false) {
        host.open = false;
        return;
      }
    } catch {
      return; // Another popover is half way through opening or closing.
    }
    const { signal } = (this.#shown = new AbortController());
    const isNative = hasPopovers && host.popover !== 'manual';
    const close = (): boolean => (host.open = false);
    if (isNative) exclusive.add(host);
    else if (this.#byUser && host.trigger === 'hover' && !this.#isOwnKind) {
      for (const other of hints) other.open &&= ancestryOf(anchor ?? host).includes(other);
      hints.add(host);
    }
    if (isDismissible && !isNative) closeOnPress(host, anchor ?? host, close, signal);
    if (isDismissible && !(isNative && ordersEscape())) closeOnEscape(host, close, signal);
    signal.addEventListener('abort', () => {
      exclusive.delete(host);
      hints.delete(host);
    });
    if (inBrowser) this.hooks.opened(anchor, signal);
    if (!hasPopovers) fireToggle(host, true);
    // WebKit does not look for it in a popover that has a shadow root.
    if (!host.matches(':focus-within')) host.querySelector<HTMLElement>('[autofocus]')?.focus();
  }

  #hide(): void {
    const { host } = this;
    const wasShown = this.#shown;
    if (hasPopovers && this.#isShowing) host.togglePopover(false);
    this.#endShowing();
    // The browser gives focus back only to an element that had it, and Safari's buttons take none from a click.
    if (
      wasShown &&
      this.#hadFocus &&
      (host.matches(':focus-within') || host.ownerDocument.activeElement === host.ownerDocument.body)
    )
      (this.#anchor as HTMLElement | null)?.focus?.();
    host.open &&= false; // Focus on the anchor would open a tooltip again.
    this.#byUser = false;
    this.piece = -1;
    this.#setKind();
    if (wasShown && !hasPopovers) fireToggle(host, false);
  }

  #checkId(): void {
    const id = this.hooks.anchorId();
    this.#missing?.abort();
    if (this.host.anchor || !id) this.#settledId = id;
    if (id === this.#settledId) return;
    const warn = (): void => {
      this.#settledId = id;
      warnOfId(this.host, 'for', id, 'an element', 'anchor');
    };
    if (this.#shown || isSelector(id)) return warn();
    if (!inBrowser) return; // The timer would outlive a unit test.
    const timer = setTimeout(warn, ID_PATIENCE);
    (this.#missing = new AbortController()).signal.addEventListener('abort', () => clearTimeout(timer));
  }
}
