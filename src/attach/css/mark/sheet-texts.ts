// Gets the text of a sheet that the browser fetched itself.
import { MISSING } from '../syntax/declarations.js';
import { fetchText } from '../watch/fetch-text.js';

export class SheetTexts {
  /** Many shadow roots may link one sheet at once. */
  readonly #underWay = new Map<string, Promise<string>>();
  readonly #modules = new Map<string, Promise<string>>();
  readonly #warned = new Set<string>();

  /** Resolves to `''` after a failure, which it warns of. */
  linked({ href, ownerNode }: CSSStyleSheet): Promise<string> {
    if (!this.#underWay.has(href!)) {
      const text = this.#get(href!, ownerNode);
      this.#underWay.set(
        href!,
        text.finally(() => this.#underWay.delete(href!)),
      );
    }
    return this.#underWay.get(href!)!;
  }

  /** The texts of the page's CSS module scripts. The sheet of one does not say where it came from. */
  modules(): Promise<string[]> {
    const entries = performance.getEntriesByType('resource') as (PerformanceResourceTiming & {
      contentType?: string;
    })[];
    for (const { name, initiatorType, contentType } of entries) {
      if (initiatorType === 'script' && contentType === 'text/css' && !this.#modules.has(name))
        this.#modules.set(name, this.#get(name));
    }
    return Promise.all(this.#modules.values());
  }

  async #get(url: string, owner?: Node | null): Promise<string> {
    try {
      return await fetchText(url, owner);
    } catch (error) {
      if (!this.#warned.has(url))
        console.warn(
          `squircle-brush: ${MISSING[0]} in ${url} is ignored, as its text could not be fetched.`,
          error,
        );
      this.#warned.add(url);
      return '';
    }
  }
}
