import { usualThickness } from '../../brush/arrow.js';
import { brushes } from '../../brush/registry.js';
import type { Point } from '../../geometry/outline.js';
import { usualHeadSize } from '../../geometry/routes/heads.js';
import type { Pair, Pin } from '../../geometry/routes/types.js';
import { move } from '../../geometry/vector.js';
import type { Host } from '../../host/host.js';
import { arrowOptions, type ArrowTarget, type ArrowValues } from '../../options/arrow.js';
import type { BrushValues } from '../../options/brush.js';
import { toPin } from '../../options/route.js';
import { callEach, type Stop } from '../../page/each.js';
import { Places } from '../../page/places.js';
import { sharpness } from '../../page/sharpness.js';
import type { Figure, Source } from '../sources/source.js';
import { TagOptions } from '../sources/tag-options.js';
import { type ArrowRequest, FigureCache, nearestOutlines, NO_FIGURE } from './arrow-figure.js';
import type { ArrowMount } from './arrow-mount.js';
import { type Companion, join, laneAmongCompanions } from './companions.js';
import { elementOf, type EndListener, WatchedEnd } from './end.js';
import { type Carriage, carriageOf, isHiddenBy, partingScrollers, scrollersOfEnd } from './scrolling.js';
import type { TargetFinder } from './target.js';

export interface ArrowParts {
  host: Host;
  mount: ArrowMount;
  /** An option's value from a property or an attribute. */
  given(name: string): unknown;
  from: TargetFinder;
  to: TargetFinder;
  /** Has the stroke measured and painted again, with no style read. */
  remeasure(): void;
}

/** What was last read. */
interface Reading {
  values: ArrowValues;
  thickness: number;
  pins: Pair<Pin>;
  targets: Pair<ArrowTarget | undefined>;
  carriages: Carriage[];
  isDisplayed: boolean;
}

/** Where the ends are. */
interface Survey {
  rects: Pair<DOMRect>;
  toLocal(point: Point): Point;
  /** The same for as long as nothing moves against the tag. */
  key: string;
}

const snap = (length: number): number => Math.round(length * devicePixelRatio) / devicePixelRatio;

/** The lines of an arrow between two targets, followed as they move. */
export class ArrowSource implements Source, EndListener {
  readonly #options: TagOptions<typeof arrowOptions>;
  readonly #figures = new FigureCache();
  #reading?: Reading;
  #ends: (WatchedEnd | undefined)[] = [];
  #companion?: Companion;
  #surveyKey?: string;
  /** They last while the tag is in its page. */
  readonly #stops: Stop[] = [];
  /** They last until the next reading. */
  readonly #readingStops: Stop[] = [];

  constructor(private readonly parts: ArrowParts) {
    // The ends are found apart, and here would only keep like arrows from sharing a reading.
    const given = (name: string): unknown =>
      name === 'from' || name === 'to' ? undefined : parts.given(name);
    this.#options = new TagOptions(parts.host, arrowOptions, given);
  }

  get hoverTarget(): Element | undefined {
    return this.#ends[0]?.element;
  }

  connect(): void {
    const { host, mount, remeasure } = this.parts;
    const page = host.page!;
    mount.connect();
    this.#options.connect();
    this.#stops.push(
      Places.of(page).watch(mount.node!, this),
      page.sizes.watchSoon(host.root!.slot, remeasure),
      page.ids.watch(host.element.getRootNode(), () => {
        if (this.#findTargets().some((target, i) => target !== this.#reading?.targets[i])) host.invalidate();
      }),
    );
  }

  read(): BrushValues {
    const { host } = this.parts;
    const values = this.#options.read();
    const targets = this.#findTargets();
    const thickness = values.thickness ?? usualThickness(brushes.get(values.brush!)!);
    const carriages = targets.map((target) => {
      const element = target && elementOf(target);
      if (element) return carriageOf(element, { isInside: element !== target });
      return { scrollers: [], escaped: [], isLoose: target !== undefined };
    });
    this.#reading = {
      values,
      thickness,
      targets,
      pins: [toPin(values.fromSide!, host.css), toPin(values.toSide!, host.css)],
      carriages,
      isDisplayed: host.css.display !== 'none',
    };
    return { ...values, thickness, mark: 'none', fill: 'none', offset: [0, 0, 0, 0] };
  }

  follow(): boolean {
    const { host, mount, remeasure } = this.parts;
    const { values, targets, pins, carriages, isDisplayed } = this.#reading!;
    const [from, to] = targets;
    this.#ends = targets.map((target, i) => this.#watchEnd(target, this.#ends[i]));
    callEach(this.#readingStops.splice(0));
    this.#companion = undefined;
    if (!from || !to || !isDisplayed) return true;

    this.#companion = {
      element: host.element,
      targets: [from, to],
      pins,
      bend: values.bend,
      onChange: remeasure,
    };
    this.#readingStops.push(join(this.#companion));
    const onScroll = (): void => this.onMove();
    for (const scroller of partingScrollers([...carriages, mount.carriage!])) {
      scroller.addEventListener('scroll', onScroll, { passive: true });
      this.#readingStops.push(() => scroller.removeEventListener('scroll', onScroll));
    }
    return true;
  }

  layOut(): Figure {
    const { mount } = this.parts;
    const survey = this.#survey();
    this.#surveyKey = survey?.key;
    mount.placing = undefined;
    if (!survey) return NO_FIGURE;
    const request = this.#requestFor(survey);
    const made = this.#figures.figureFor(request, mount.roomInViewport().map(survey.toLocal));
    if (!made) return NO_FIGURE;

    const [origin] = request.from.outline;
    const placed = (point: Point): Point => {
      const [x, y] = move(origin, point, 1);
      return [snap(x), snap(y)];
    };
    const { brush, passes = brushes.get(brush!)!.passes } = this.#reading!.values;
    mount.placing = {
      corner: placed(made.corner),
      label: made.label && {
        corner: placed(move(made.label.center, request.label!, -0.5)),
        progress: made.label.share / passes,
      },
      clip: mount.clipInViewport()?.map(survey.toLocal),
    };
    return made.figure;
  }

  stop(): void {
    callEach([...this.#stops.splice(0), ...this.#readingStops.splice(0)]);
    for (const end of this.#ends.splice(0)) end?.stop();
    this.#options.stop();
    this.parts.from.stop();
    this.parts.to.stop();
    this.#reading = undefined;
    this.#companion = undefined;
  }

  onMove(): void {
    if (this.#survey()?.key !== this.#surveyKey) this.parts.remeasure();
  }

  onRest(element: Element): void {
    for (const end of this.#ends) if (end?.element === element) end.forgetOutlines();
    this.parts.remeasure();
  }

  onReshape(): void {
    this.parts.remeasure();
  }

  #findTargets(): Pair<ArrowTarget | undefined> {
    const { host, from, to } = this.parts;
    const start = from.find();
    if (!from.isGiven) return [host.element, to.find()];
    // A label that led its own arrow would never come to rest.
    const outside = (target?: ArrowTarget): ArrowTarget | undefined =>
      target && host.element.contains(elementOf(target) ?? null) ? undefined : target;
    return [outside(start), outside(to.find())];
  }

  #watchEnd(target: ArrowTarget | undefined, before: WatchedEnd | undefined): WatchedEnd | undefined {
    if (before && before.target === target && before.element === elementOf(target)) {
      before.forgetOutlines();
      return before;
    }
    before?.stop();
    return target && new WatchedEnd(target, this.parts.host.page!, this);
  }

  #shownRect(index: number): DOMRect | undefined {
    const rect = this.#ends[index]?.rect();
    if (!rect) return;
    const scrollers = scrollersOfEnd(this.#reading!.carriages[index], this.parts.mount.carriage!);
    return scrollers.some((scroller) => isHiddenBy(scroller, rect)) ? undefined : rect;
  }

  /** Reads the layout, and no style. There is none while an end or the tag is hidden. */
  #survey(): Survey | undefined {
    const { mount } = this.parts;
    const [from, to] = [0, 1].map((i) => this.#shownRect(i));
    const matrix = this.#companion && from && to && mount.projection();
    if (!matrix) return;
    const { a, b, c, d, e, f } = matrix;
    const toLocal = ([x, y]: Point): Point => [a * x + c * y + e, b * x + d * y + f];
    const corners = [from, to].flatMap(({ left, top, right, bottom }): Point[] => [
      [left, top],
      [right, bottom],
    ]);
    const places = [...corners, ...(mount.clipInViewport() ?? [])].flatMap(toLocal);
    const key = [sharpness(1 / Math.hypot(a, b)), ...places.map((length) => Math.round(10 * length))].join();
    return { rects: [from, to], toLocal, key };
  }

  #requestFor({ rects, toLocal }: Survey): ArrowRequest {
    const { values, thickness, pins } = this.#reading!;
    const [starts, ends] = rects.map((rect, i) =>
      this.#ends[i]!.outlines(rect).map((outline) => outline.map(toLocal)),
    );
    const [from, to] = nearestOutlines([starts, ends], pins).map((outline, i) => ({ outline, ...pins[i] }));
    const { offsetWidth = 0, offsetHeight = 0 } = this.parts.mount.label ?? {};
    const label: Point | undefined = offsetWidth && offsetHeight ? [offsetWidth, offsetHeight] : undefined;
    return {
      from,
      to,
      route: values.route!,
      bend: values.bend,
      distance: values.distance!,
      lane: laneAmongCompanions(this.#companion!, [from, to]),
      head: values.head!,
      tail: values.tail!,
      headSize: values.headSize ?? usualHeadSize(thickness),
      thickness,
      mayThin: values.thickness === undefined,
      label,
      hasLabel: label !== undefined,
    };
  }
}
