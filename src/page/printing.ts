export const page = { printing: false };

/** Keeps `page.printing` true while `view` prints, and calls `onChange` as that starts and ends. */
export function watchPrinting(view: Window, onChange: () => void, options: AddEventListenerOptions): void {
  const query = view.matchMedia('print');
  let isAsked = false;
  const listener = ({ type }: Event): void => {
    if (type !== 'change') isAsked = type === 'beforeprint';
    // Between the two events, Chromium may report the screen again while it waits for images.
    page.printing = isAsked || (type === 'change' && query.matches);
    onChange();
  };
  query.addEventListener('change', listener, options);
  view.addEventListener('beforeprint', listener, options);
  view.addEventListener('afterprint', listener, options);
}
