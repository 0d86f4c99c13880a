import { maySetOptions } from '../../box/read/option-properties.js';
import { ElementOptions } from '../../host/element-options.js';
import type { Host } from '../../host/host.js';
import { arrowOptions, type ArrowValues } from '../../options/arrow.js';
import { isAnimating } from '../../page/animations.js';
import type { Stop } from '../../page/each.js';
import { scheduler } from '../../page/scheduler.js';
import type { Watcher } from '../../page/styles/watchers.js';
import { registerProgress, watchProgress } from '../sources/progress-property.js';

/** Reads an arrow's options, and has them read again when a style may have changed them. A `Box` does that for other tags. */
export class ArrowOptions implements Watcher {
  readonly dependsOnContent = false;
  readonly hasHeirs = false;
  hasRelativeLengths = false;
  readonly #options: ElementOptions<typeof arrowOptions>;
  #stopStyles?: Stop;
  #stopProgress?: Stop;

  constructor(
    private readonly host: Host,
    given: (name: string) => unknown,
  ) {
    // The ends are found apart, and here would only keep like arrows from sharing a reading.
    const isEnd = (name: string): boolean => name === 'from' || name === 'to';
    this.#options = new ElementOptions(host, arrowOptions, (name) => (isEnd(name) ? undefined : given(name)));
  }

  get ancestry(): readonly Node[] {
    return this.host.ancestry;
  }

  invalidate(): void {
    this.host.invalidate();
  }

  connect(): void {
    const { document, styles } = this.host.page!;
    registerProgress(document);
    this.#stopStyles = styles.watch(this);
  }

  read(): ArrowValues {
    const { host } = this;
    const { element, css, invalidate } = host;
    const { styles } = host.page!;
    styles.sheets.noteVariables(element.getAttribute('style') ?? '');
    const { values, isRelative } = this.#options.read(maySetOptions(host, arrowOptions, false));
    this.hasRelativeLengths = isRelative;
    styles.watchContainers(this);
    if (isAnimating(element) || styles.isFading(host.ancestry)) scheduler.readNext(host);
    this.#stopProgress?.();
    this.#stopProgress = css.animationName === 'none' ? undefined : watchProgress(element, css, invalidate);
    return values;
  }

  stop(): void {
    this.#stopStyles?.();
    this.#stopProgress?.();
    this.#stopStyles = undefined;
    this.#stopProgress = undefined;
  }
}
