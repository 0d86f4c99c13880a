import { defineStudioBrush } from '../studio/definition.js';
import { PRESETS } from '../workbench/presets.js';
import { ABSENT, readDesign, readLink, writeLink } from './link.js';
import { type Design, designOf, type State, type Tuning, tuningOf } from './state.js';
import { type SavedSteps, Steps } from './steps.js';
import type { Tag } from './tags.js';

/** Each goes to the tab of its tag, and the last is shown. */
export type Designs = readonly Design[];

/** The state and the designs are links, so they are checked, and stay readable, as links do. */
export interface SavedWork {
  link: string;
  tabs: string[];
  designSteps: SavedSteps<Designs>;
  tuningSteps: SavedSteps<Tuning>;
}

const FIRST: State = { ...ABSENT, ...PRESETS['brush-border'].Watercolour };

/** The state, the design on each tab, and the steps that led to them. */
export class Work {
  readonly designSteps: Steps<Designs>;
  readonly tuningSteps: Steps<Tuning>;
  #state: State;
  /** The design that each tab had when it was last left. */
  readonly #tabs: Map<Tag, Design>;
  readonly #onChange: () => void;

  /** @throws If `saved` is damaged. */
  constructor(onChange: () => void, saved?: SavedWork) {
    this.#onChange = onChange;
    this.#state = (saved && readLink(saved.link)) ?? FIRST;
    this.#tabs = new Map(saved?.tabs.map(readDesign).map((design) => [design.tag, design]));
    this.designSteps = new Steps((designs) => this.#show(designs), saved?.designSteps);
    this.tuningSteps = new Steps((tuning) => this.#set(tuning), saved?.tuningSteps);
    defineStudioBrush(this.#state.definition);
  }

  get state(): State {
    return this.#state;
  }

  /** @throws If the studio cannot take the brush. Nothing has changed then. */
  update(change: Partial<State>, gesture?: object): void {
    const [before, after] = [this.#state, { ...this.#state, ...change }];
    if (change.definition) defineStudioBrush(change.definition);
    this.designSteps.record([designOf(before)], [designOf(after)], gesture);
    this.tuningSteps.record(tuningOf(before), tuningOf(after), gesture);
    this.#state = after;
    this.#onChange();
  }

  /** A look at another tab changes nothing, so it is no step. */
  switchTo(tag: Tag): void {
    this.#show([this.#designFor(tag)]);
  }

  replace(designs: Designs): void {
    this.designSteps.record(this.displacedBy(designs), designs);
    this.#show(designs);
  }

  /** Takes all that a link holds. What was there can be had again by undoing. */
  open(state: State): void {
    this.replace([designOf(state)]);
    this.update(state);
  }

  /** What would put things back after `designs`: those that they overwrite, and the one on show. */
  displacedBy(designs: Designs): Designs {
    const others = designs.map(({ tag }) => tag).filter((tag) => tag !== this.#state.tag);
    return [...others, this.#state.tag].map((tag) => this.#designFor(tag));
  }

  #designFor(tag: Tag): Design {
    if (tag === this.#state.tag) return designOf(this.#state);
    return this.#tabs.get(tag) ?? designOf(Object.values(PRESETS[tag])[0]);
  }

  #show(designs: Designs): void {
    for (const design of [designOf(this.#state), ...designs]) this.#tabs.set(design.tag, design);
    this.#set(designs.at(-1)!);
  }

  #set(change: Partial<State>): void {
    if (change.definition) defineStudioBrush(change.definition);
    this.#state = { ...this.#state, ...change };
    this.#onChange();
  }

  toJSON(): SavedWork {
    return {
      link: writeLink(this.#state),
      tabs: [...this.#tabs.values()].map((design) => writeLink({ ...ABSENT, ...design })),
      designSteps: this.designSteps.toJSON(),
      tuningSteps: this.tuningSteps.toJSON(),
    };
  }
}
