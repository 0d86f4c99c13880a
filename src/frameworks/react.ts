import {
  type CSSProperties,
  type DetailedHTMLProps,
  type HTMLAttributes,
  type RefCallback,
  useInsertionEffect,
  useState,
  version,
} from 'react';
import type { BrushConfig, SquircleConfig } from '../attach/config.js';
import { type Bind, type Binding, brush, type Optional, squircle } from './bind.js';
import type { Attributes, CustomProperties, Listeners, Tags } from './tags.js';

/** From React 19 a ref may return its cleanup. Before that it is called with `null`, which names no element. */
const CLEANS_UP = parseInt(version) >= 19;

/** A ref that stays the same from render to render, and a way to give its elements new options. */
function createRef<Config>(bind: Bind<Config>): [RefCallback<Element>, (config: Optional<Config>) => void] {
  const bindings = new Set<Binding<Config>>();
  let latest: Optional<Config>;

  function release(binding: Binding<Config>): void {
    if (bindings.delete(binding)) binding.destroy();
  }
  function ref(element: Element | null): (() => void) | void {
    if (!element) return bindings.forEach(release);
    const binding = bind(element, latest);
    bindings.add(binding);
    if (CLEANS_UP) return () => release(binding);
  }
  function update(config: Optional<Config>): void {
    latest = config;
    bindings.forEach((binding) => binding.update(config));
  }
  return [ref, update];
}

function useBinding<Config>(bind: Bind<Config>, config: Optional<Config>): RefCallback<Element> {
  const [[ref, update]] = useState(() => createRef(bind));
  // Unlike a layout effect, this runs before refs are attached, and React 18 does not warn of it on a server.
  useInsertionEffect(() => update(config));
  return ref;
}

/** Gives an element smooth corners: `<button ref={useSquircle({ radius: 14 })}>`. */
export const useSquircle = (options?: Optional<SquircleConfig>): RefCallback<Element> =>
  useBinding(squircle, options);

/** Frames an element with a stroke: `<p ref={useBrush({ brush: 'ink' })}>`. */
export const useBrush = (options?: Optional<BrushConfig>): RefCallback<Element> => useBinding(brush, options);

type Own<Tag extends keyof Tags> = Attributes<Tags[Tag]['options']> &
  Listeners<Tag, 'on'> & {
    /** React 18 does not turn `className` into `class` on a custom element. */
    class?: string | undefined;
    /** React 18's types lack it. */
    popover?: '' | 'auto' | 'manual' | 'hint' | undefined;
    style?: CSSProperties | (CSSProperties & Record<`--${string}`, string | number | undefined>) | undefined;
  };

/** React never calls an `onToggle` on a custom element, so it is left out in favour of `ontoggle`. */
type Props<Tag extends keyof Tags> = Own<Tag> &
  Omit<
    DetailedHTMLProps<HTMLAttributes<Tags[Tag]['element']>, Tags[Tag]['element']>,
    keyof Own<Tag> | 'onToggle'
  >;

type Elements = { [Tag in keyof Tags]: Props<Tag> };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with React's.
  interface CSSProperties extends CustomProperties {}

  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it as one.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with React's.
    interface IntrinsicElements extends Elements {}
  }
}
