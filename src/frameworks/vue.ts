import type { HTMLAttributes, ObjectDirective, PublicProps } from 'vue';
import type { BrushConfig, SquircleConfig } from '../attach/config.js';
import { type Bind, type Binding, brush, type Optional, squircle } from './bind.js';
import type { Tags } from './tags.js';

function directive<Config>(bind: Bind<Config>): ObjectDirective<Element, Optional<Config>> {
  const bindings = new WeakMap<Element, Binding<Config>>();
  return {
    deep: true,
    mounted: (element, { value }) => void bindings.set(element, bind(element, value)),
    updated: (element, { value }) => bindings.get(element)?.update(value),
    // One that is still in the page is in a leave transition. Its paint stops once it is removed.
    unmounted(element) {
      if (!element.isConnected) bindings.get(element)?.destroy();
    },
  };
}

/** Gives an element smooth corners: `<button v-squircle="{ radius: 14 }">`. */
export const vSquircle = directive<SquircleConfig>(squircle);

/** Frames an element with a stroke: `<p v-brush="{ brush: 'ink' }">`. */
export const vBrush = directive<BrushConfig>(brush);

/** Vue's checker reads attributes in camel case. */
type Attributes<T> = T & { [Name in keyof T as `data${Capitalize<Name & string>}`]: T[Name] };

type Listeners<T> = { [Name in keyof T as `on${Capitalize<Name & string>}`]?: (event: T[Name]) => void };

type Own<Tag extends keyof Tags> = Attributes<Tags[Tag]['options']> & Listeners<Tags[Tag]['events']>;

/** It knows a tag that is not HTML's only as a component. */
type Component<Tag extends keyof Tags> = new () => Tags[Tag]['element'] & {
  $props: Own<Tag> & Omit<HTMLAttributes, keyof Own<Tag>> & PublicProps;
};

type Components = { [Tag in keyof Tags]: Component<Tag> };

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with Vue's.
  interface GlobalComponents extends Components {}
}
