import type { BrushConfig, SquircleConfig } from '../attach/config.js';
import { type Attachment, attach } from '../attach/attach.js';

/** `false` and `null` leave the element plain, so that `selected && { … }` works. */
export type Optional<Config> = Config | false | null | undefined;

export interface Binding<Config> {
  /** The same as `destroy`, which is what a Svelte attachment returns. */
  (): void;
  update(config?: Optional<Config> | void): void;
  destroy(): void;
}

export type Bind<Config> = (element: Element, config?: Optional<Config> | void) => Binding<Config>;

function binder<Config extends SquircleConfig>(complete: (config: Config) => Config): Bind<Config> {
  return (element, config) => {
    let attachment: Attachment | undefined;
    let last: string | undefined;

    function update(config: Optional<Config> | void = {} as Config): void {
      // A template makes a new object on each render, and a store changes one in place.
      const key = JSON.stringify(config);
      if (key === last) return;
      last = key;
      if (!config) {
        attachment?.remove();
        attachment = undefined;
      } else if (attachment) attachment.update(complete(config));
      else attachment = attach(element, complete(config));
    }
    update(config);
    const destroy = (): void => update(false);
    return Object.assign(destroy, { update, destroy });
  };
}

/** Gives an element smooth corners: `use:squircle={{ radius: 14 }}`. */
export const squircle = binder<SquircleConfig>((config) => config);

/** Frames an element with a stroke: `use:brush={{ brush: 'ink' }}`. */
export const brush = binder<BrushConfig>((config) => ({ ...config, brush: config.brush ?? '' }));
