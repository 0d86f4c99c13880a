// Reads the SVG in a tag, a few elements at a time. One that has not changed is not read again.
import { toSeed } from '../../../brush/noise.js';
import { brushes } from '../../../brush/registry.js';
import { NOWHERE, union } from '../../../brush/sketch/region.js';
import type { Steps } from '../../../brush/steps.js';
import type { Brush } from '../../../brush/types.js';
import type { Matrix } from '../../../geometry/matrix.js';
import type { Declarations } from '../../../host/declarations.js';
import type { Host } from '../../../host/host.js';
import type { ShapeValues } from '../../../options/sketch.js';
import { getOrMake } from '../../../page/cache.js';
import type { Bounds } from '../../plan/plan.js';
import { viewportToNode } from '../../sources/ruler.js';
import { lifting } from '../originals.js';
import type { Context, Services } from './context.js';
import { type Entry, innerEntry, isDrawn, NO_ENTRY, rootEntry } from './entry.js';
import { labelledOnCovers, STROKE_HIDING } from './labelled.js';
import { optionTextsOf, withComputedColors } from './options.js';
import { canvasColorAt, lengthScaleAt } from './origin.js';
import { SHAPES } from './outlines.js';
import { rootsIn } from './root.js';
import { ShapeReader } from './shapes.js';
import { toMatrix } from './spaces.js';

/** With more shapes than this, the SVG shows as it is. */
export const MOST_SHAPES = 10_000;
/** So many elements are read in one step, in which the browser works out styles twice. */
const STEP = 16;
const FRAGMENT = /^(?:url\(["']?)?#([^"')]+)/;

/** All that one reading found. */
export interface Survey {
  /** As a `Sketch` has them. */
  items: string[];
  brushes: Record<string, Brush>;
  /** Round every SVG. With none, there is nothing to draw. */
  frame?: Bounds;
  hidings: Map<Element, Declarations>;
  /** The elements that stay as they are, and their matrices, by the index of their item. */
  kept: Map<number, [Element, Matrix]>;
  roots: Element[];
  /** Gradients, markers and the like. */
  referred: ReadonlySet<Element>;
  /** Those just read that name a CSS animation. */
  animated: Element[];
  isTooLarge: boolean;
  /** The highest of the SVGs' own. */
  backingLevel?: number;
  /** The node that everything is measured from. */
  origin: HTMLElement;
}

/** An entry, with its items as they are sent. */
interface Known extends Omit<Entry, 'items'> {
  texts: string[];
  brushNames: string[];
}

/** What stays the same for an element however it changes. */
interface Identity {
  id: number;
  seed?: string;
}

export class SketchReader {
  readonly #known = new WeakMap<Element, Known>();
  readonly #identities = new WeakMap<Element, Identity>();
  #lastId = 0;
  #stale = new Set<Element>();
  #isAllStale = true;
  #referred = new Set<Element>();
  readonly #warnings = new Set<string>();
  readonly #services: Services;

  constructor(
    private readonly host: Host,
    private readonly randomSeed: string,
  ) {
    this.#services = {
      lengthScale: 1,
      find: (from, reference) => this.#find(from, reference),
      warn: (message, element) => {
        if (!this.#warnings.has(message)) console.warn(`<brush-sketch>: ${message}`, element);
        this.#warnings.add(message);
      },
    };
  }

  get isStale(): boolean {
    return this.#isAllStale || this.#stale.size > 0;
  }

  /** The element and all that it holds must be read again, or with none, everything. */
  markStale(element?: Element): void {
    if (element && !this.#isShared(element))
      this.#stale.add(element.closest('text,foreignObject') ?? element);
    else this.#isAllStale = true;
  }

  *read(given: ShapeValues, origin: HTMLElement): Steps<Survey> {
    const tag = this.host.element;
    const roots = rootsIn(tag);
    const survey: Survey = {
      items: [],
      brushes: {},
      hidings: new Map(),
      kept: new Map(),
      roots,
      referred: new Set(),
      animated: [],
      isTooLarge: tag.querySelectorAll(SHAPES.join()).length > MOST_SHAPES,
      origin,
    };
    const stale = this.#stale;
    const isAllStale = this.#isAllStale;
    [this.#stale, this.#isAllStale] = [new Set(), false];
    if (survey.isTooLarge) return survey;
    if (isAllStale) this.#referred = new Set();
    this.#services.lengthScale = lengthScaleAt(origin);

    const elements = roots.flatMap((svg) => [svg, ...svg.querySelectorAll('*')]);
    const staleHtml = [...stale].filter((element) => !element.closest('svg'));
    for (const svg of roots) if (staleHtml.some((element) => element.contains(svg))) stale.add(svg);
    const values = withComputedColors(tag, {
      ...given,
      seed: given.seed === 'random' ? this.randomSeed : given.seed,
    });
    const options = { values, texts: optionTextsOf(tag) };
    const due = elements.filter((element) => {
      const isDue =
        isAllStale || stale.has(element) || stale.has(element.parentElement!) || !this.#known.has(element);
      if (isDue) stale.add(element);
      return isDue;
    });
    // A change to the HTML beside an SVG, such as a tooltip that follows the pointer, matters only if it moves that.
    if (staleHtml.length && !isAllStale && this.#haveMoved(roots, options, origin)) this.#isAllStale = true;

    let count = 0;
    for (let from = 0; from < due.length && count <= MOST_SHAPES; from += STEP) {
      const some = due.slice(from, from + STEP);
      lifting(some, () => {
        for (const element of some)
          count += this.#readOne(element, roots.includes(element as SVGSVGElement), options, survey);
      });
      yield;
    }
    return count > MOST_SHAPES ? { ...survey, isTooLarge: true } : this.#gather(elements, survey);
  }

  /** Whether others are drawn from it, or styled by it. */
  #isShared(element: Element): boolean {
    if (element === this.host.element || element.closest('defs,style')) return true;
    for (let one: Element | null = element; one && one !== this.host.element; one = one.parentElement)
      if (this.#referred.has(one)) return true;
    return false;
  }

  #find(from: Element, reference: string): Element | undefined {
    const [, id] = FRAGMENT.exec(reference) ?? [];
    const found = id && (from.getRootNode() as Document).getElementById?.(id);
    if (found) this.#referred.add(found);
    return found || undefined;
  }

  #haveMoved(
    roots: SVGSVGElement[],
    options: Pick<Context, 'values' | 'texts'>,
    origin: HTMLElement,
  ): boolean {
    const placeOf = (entry?: Entry | Known): string =>
      JSON.stringify([entry?.box, entry?.inside?.clips, entry?.inside?.groups]);
    return roots.some(
      (svg) => placeOf(this.#rootEntry(svg, options, origin)) !== placeOf(this.#known.get(svg)),
    );
  }

  #rootEntry(svg: SVGSVGElement, options: Pick<Context, 'values' | 'texts'>, origin: HTMLElement): Entry {
    const toSketch = viewportToNode(origin);
    if (!toSketch) return NO_ENTRY;
    const canvas = canvasColorAt(origin);
    return rootEntry(
      svg,
      { ...options, element: this.host.element, canvas },
      toMatrix(toSketch),
      this.#readerFor(svg),
    );
  }

  /** Returns how many items it has. */
  #readOne(
    element: Element,
    isRoot: boolean,
    options: Pick<Context, 'values' | 'texts'>,
    survey: Survey,
  ): number {
    const inside = element.parentElement && this.#known.get(element.parentElement)?.inside;
    let entry = NO_ENTRY;
    if (isRoot && element.isConnected)
      entry = this.#rootEntry(element as SVGSVGElement, options, survey.origin);
    else if (inside && isDrawn(element)) entry = innerEntry(element, inside, this.#readerFor(element));
    if ((isRoot || inside) && getComputedStyle(element).animationName !== 'none')
      survey.animated.push(element);
    const { items, ...rest } = entry;
    this.#known.set(element, {
      ...rest,
      texts: items.map((item) => JSON.stringify(item)),
      brushNames: items.flatMap((item) => (item.kind === 'shape' ? item.manner.brush : [])),
    });
    return items.length;
  }

  /** An element's seed comes from its outline and place when it is first seen, so no later change gives it another stroke. */
  #readerFor(element: Element): ShapeReader {
    const identity = getOrMake(this.#identities, element, () => ({ id: ++this.#lastId }));
    const placeOf = (one: Element | null): string => one?.getAttribute('transform') ?? '';
    return new ShapeReader(this.#services, identity.id, (data) => {
      identity.seed ??= toSeed(
        data.slice(0, 80) + placeOf(element) + placeOf(element.parentElement),
      ).toString(36);
      return identity.seed;
    });
  }

  #gather(elements: Element[], survey: Survey): Survey {
    let box = NOWHERE;
    const labelled = labelledOnCovers(elements.map((element) => this.#known.get(element)!));
    for (const element of elements) {
      const known = this.#known.get(element)!;
      if (known.keptAt) survey.kept.set(survey.items.length, [element, known.keptAt]);
      if (known.hiding) survey.hidings.set(element, labelled.has(known) ? STROKE_HIDING : known.hiding);
      if (known.box) box = union(box, known.box);
      if (known.backingLevel !== undefined)
        survey.backingLevel = Math.max(known.backingLevel, survey.backingLevel ?? 0);
      for (const name of known.brushNames) survey.brushes[name] = brushes.get(name)!;
      survey.items.push(...known.texts);
    }
    const [x, y, right, bottom] = box;
    const frame = box === NOWHERE ? undefined : { x, y, width: right - x, height: bottom - y };
    return { ...survey, frame, referred: this.#referred };
  }
}
