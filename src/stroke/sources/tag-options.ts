import { maySetOptions } from '../../box/read/option-properties.js';
import { ElementOptions } from '../../host/element-options.js';
import type { Host } from '../../host/host.js';
import { warnOfMisspeltProperties } from '../../host/misspelt-names.js';
import type { Table, Values } from '../../options/table.js';
import { isAnimating } from '../../page/animations.js';
import type { Stop } from '../../page/each.js';
import { scheduler } from '../../page/scheduler.js';
import type { Watcher } from '../../page/styles/watchers.js';
import { registerProgress, watchProgress } from './progress-property.js';

/** Reads the options of a tag that has no `Box` to do that, and has them read again when a style may have changed them. */
export class TagOptions<T extends Table> implements Watcher {
  readonly dependsOnContent = false;
  readonly hasHeirs = false;
  hasRelativeLengths = false;
  readonly #options: ElementOptions<T>;
  #stopStyles?: Stop;
  #stopProgress?: Stop;

  constructor(
    private readonly host: Host,
    private readonly table: T,
    given: (name: string) => unknown,
  ) {
    this.#options = new ElementOptions(host, table, given);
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

  read(): Values<T> {
    const { host } = this;
    const { element, css, invalidate } = host;
    const { styles } = host.page!;
    styles.sheets.noteVariables(element.getAttribute('style') ?? '');
    const { values, isRelative } = this.#options.read(maySetOptions(host, this.table, false));
    warnOfMisspeltProperties(host, this.table);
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
