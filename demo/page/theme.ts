// The theme is the reader's, and the rest of the site keeps it under the same key.
const KEY = 'vitepress-theme-appearance';

const { dataset } = document.documentElement;

function readTheme(): void {
  try {
    dataset.theme = localStorage.getItem(KEY) ?? 'auto';
  } catch {
    // With storage turned off, the system's scheme applies.
  }
}

export function followTheme(): void {
  readTheme();
  for (const type of ['storage', 'pageshow']) addEventListener(type, readTheme);
}

/** Goes to the scheme that the system does not use, or back. */
export function flipTheme(): void {
  const other = matchMedia('(prefers-color-scheme: dark)').matches ? 'light' : 'dark';
  dataset.theme = dataset.theme === other ? 'auto' : other;
  try {
    localStorage.setItem(KEY, dataset.theme);
  } catch {
    // It then lasts as long as the page.
  }
}
