// Gets the text of a sheet that the browser fetched itself.

/** The page has just loaded it, so it comes from the cache. A dev server may send CSS only when it is asked for CSS. */
async function fetchText(url: string, credentials: RequestCredentials = 'same-origin'): Promise<string> {
  const response = await fetch(url, {
    cache: 'force-cache',
    credentials,
    headers: { accept: 'text/css,*/*;q=0.1' },
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.text();
}

export class SheetTexts {
  /** Many shadow roots may link one sheet at once. */
  readonly #underWay = new Map<string, Promise<string>>();
  readonly #modules = new Map<string, Promise<string>>();
  readonly #warned = new Set<string>();

  /** Resolves to `''` after a failure, which it warns of. */
  linked({ href, ownerNode }: CSSStyleSheet): Promise<string> {
    const withCredentials = (ownerNode as HTMLLinkElement | null)?.crossOrigin === 'use-credentials';
    if (!this.#underWay.has(href!)) {
      const text = this.#get(href!, withCredentials ? 'include' : undefined);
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

  async #get(url: string, credentials?: RequestCredentials): Promise<string> {
    try {
      return await fetchText(url, credentials);
    } catch (error) {
      if (!this.#warned.has(url))
        console.warn(
          `squircle-brush: corner-shape in ${url} is ignored, as its text could not be fetched.`,
          error,
        );
      this.#warned.add(url);
      return '';
    }
  }
}
