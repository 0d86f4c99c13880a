import { type BrushConfig, flatten } from './config.js';
import { wear } from './wearer.js';

export interface Dress {
  /** Replaces the config. */
  update(config?: BrushConfig | null): void;
  remove(): void;
}

/**
 * Keeps an existing element painted until `remove`. It has a stroke while `brush` is set; `''` is the default brush.
 * Several dresses on one element merge, and where both set an option the later wins.
 */
export function dress(element: Element, config?: BrushConfig | null): Dress {
  const handle: Dress = {
    update: (config) => wear(element, handle, flatten(config)),
    remove: () => wear(element, handle),
  };
  handle.update(config);
  return handle;
}
