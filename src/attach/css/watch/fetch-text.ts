/** The page has just loaded it, so it comes from the cache. A dev server may send CSS only when it is asked for CSS. */
export async function fetchText(url: string, owner?: Node | null): Promise<string> {
  const response = await fetch(url, {
    cache: 'force-cache',
    credentials:
      (owner as HTMLLinkElement | undefined)?.crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
    headers: { accept: 'text/css,*/*;q=0.1' },
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.text();
}
