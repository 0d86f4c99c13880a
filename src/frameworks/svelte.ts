import type { HTMLAttributes } from 'svelte/elements';
import type { Attributes, Listeners, Tags } from './tags.js';

// A binding already has the form of an action, and of an attachment.
export { brush, squircle } from './bind.js';

type Own<Tag extends keyof Tags> = Attributes<Tags[Tag]['options']> & Listeners<Tag, 'on' | 'on:'>;

type Props<Tag extends keyof Tags> = Own<Tag> & Omit<HTMLAttributes<Tags[Tag]['element']>, keyof Own<Tag>>;

type Elements = { [Tag in keyof Tags]: Props<Tag> };

declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with Svelte's.
  interface SvelteHTMLElements extends Elements {}
}
