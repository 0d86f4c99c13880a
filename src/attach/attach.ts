import { type BrushConfig, flatten } from './config.js';
import { setOptions } from './attached-element.js';

export interface Attachment {
  /** Replaces the config. */
  update(config?: BrushConfig | null): void;
  remove(): void;
}

/**
 * Keeps an existing element painted until `remove`. It has a stroke while `brush` is set; `''` is the default brush.
 * Several attachments on one element merge, and where both set an option the later wins.
 */
export function attach(element: Element, config?: BrushConfig | null): Attachment {
  const handle: Attachment = {
    update: (config) => setOptions(element, handle, flatten(config)),
    remove: () => setOptions(element, handle),
  };
  handle.update(config);
  return handle;
}
