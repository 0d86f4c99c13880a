import { readOptions } from '../box/read-options.js';
import type { Frame } from '../brush/drawing.js';
import { pictureOf } from '../brush/picture.js';
import { refuse } from '../brush/registry.js';
import { brushOptions, type BrushValues } from '../options/brush.js';
import { toFour } from '../options/text.js';
import { each } from '../page/schedule.js';
import { watchSight } from '../page/sight.js';
import { watchSize } from '../page/sizes.js';
import { behindText } from '../stroke/behind.js';
import { Boil } from '../stroke/boil.js';
import { colorAnyWay } from '../stroke/color/graded.js';
import { DrawOn } from '../stroke/draw-on.js';
import { styleForcer } from '../stroke/force.js';
import { drawingsOf } from '../stroke/full-plan.js';
import { type LineWatch, watchLines } from '../stroke/lines.js';
import { provideExtras } from '../stroke/provided-extras.js';
import { watchMoves } from '../stroke/moves.js';
import { TilePainter } from '../stroke/painters/tiles.js';
import { readElementStyle, type ElementStyle } from '../stroke/read-style.js';
import { Renderer, type Layout } from '../stroke/renderer.js';
import { addRuler, type Line, linesOf } from '../stroke/ruler.js';
import { watchColor, watchingNode } from '../stroke/watch-style.js';
import { belowHost, Holders, placeFor, type Place, visibilityOf } from './holder.js';
import { durationOf, toBrushOptions, TYPES } from './options.js';
import type { Annotation, AnnotationConfig, AnnotationGroup } from './types.js';

const SETTINGS = [
  'animate',
  'animationDuration',
  'color',
  'strokeWidth',
  'padding',
  'iterations',
  'multiline',
  'brackets',
  'rtl',
] as const;

/** Each annotation takes the next seed, so that no two look alike and a page looks the same on each load. */
let made = 0;
const stale = new Set<ElementAnnotation>();

/** All read before any writes, so that styles are worked out once. */
function refresh(): void {
  const batch = [...stale];
  stale.clear();
  each(batch, (annotation) => annotation.read());
  each(batch, (annotation) => annotation.write());
}

function union(lines: Line[]): Line[] {
  const [x, y] = [Math.min(...lines.map(({ x }) => x)), Math.min(...lines.map(({ y }) => y))];
  const width = Math.max(...lines.map((line) => line.x + line.width)) - x;
  return lines.length
    ? [{ x, y, width, height: Math.max(...lines.map((line) => line.y + line.height)) - y }]
    : [];
}

class ElementAnnotation implements Annotation {
  /** Milliseconds that those before it in its group take. */
  wait = (): number => 0;
  readonly #config: AnnotationConfig;
  readonly #seed = ++made;
  readonly #drawOn: DrawOn;
  readonly #renderer: Renderer;
  readonly #painter = new TilePainter((behind) => this.#holders![behind ? 'behind' : 'front']);
  #state: 'hidden' | 'starting' | 'showing' | 'removed' = 'hidden';
  #values!: BrushValues;
  #complaints: string[] = [];
  #elementStyle!: ElementStyle;
  #place?: Place;
  #holders?: Holders;
  #colorNode?: HTMLElement;
  #lines?: LineWatch;
  #visibility = '';
  readonly #forceText: ReturnType<typeof styleForcer>;
  #stopSight?: () => void;
  #stops: (() => void)[] = [];

  static {
    for (const name of SETTINGS) {
      Object.defineProperty(this.prototype, name, {
        get(this: ElementAnnotation) {
          return this.#config[name];
        },
        set(this: ElementAnnotation, value: never) {
          this.#config[name] = value;
          this.#invalidate();
        },
      });
    }
  }

  constructor(
    private readonly element: Element,
    config: AnnotationConfig,
  ) {
    this.#config = { ...config };
    this.#forceText = styleForcer(element);
    this.#drawOn = new DrawOn(element);
    this.#renderer = new Renderer(element, this.#invalidate, this.#drawOn, () => this.#layOut());
  }

  isShowing(): boolean {
    return this.#state === 'starting' || this.#state === 'showing';
  }

  show(): void {
    if (this.#state === 'showing') this.#drawOn.jump(true);
    if (this.#state !== 'hidden') return this.#invalidate();
    this.#state = 'starting';
    this.#invalidate();
  }

  hide(): void {
    if (this.#state === 'removed') return;
    this.#state = 'hidden';
    stale.delete(this);
    this.#drawOn.jump(false);
    this.#takeOff();
  }

  remove(): void {
    this.hide();
    this.#state = 'removed';
  }

  read(): void {
    const { element } = this;
    const style = getComputedStyle(element);
    const given = toBrushOptions(this.#config, this.#seed);
    const { values, complaints } = readOptions(brushOptions, (name) => given[name], element, style, false);
    for (const complaint of complaints)
      if (!this.#complaints.includes(complaint)) console.warn(`annotate: ${complaint}`, element);
    this.#complaints = complaints;
    this.#values = { ...values, delay: values.delay! + this.wait() };
    this.#elementStyle = {
      ...readElementStyle(element, style, values),
      direction: this.#config.rtl ? 'rtl' : 'ltr',
    };
    this.#place = element.isConnected
      ? this.#holders?.place.host.contains(element)
        ? this.#holders.place
        : placeFor(element, values.mark === 'highlight' || values.fill !== 'none')
      : undefined;
    if (!this.#place) return;
    const { host } = this.#place;
    this.#place.isStatic = getComputedStyle(host).position === 'static';
    this.#visibility = host === element ? '' : visibilityOf(element, host);
  }

  write(): void {
    const { element } = this;
    const values = this.#values;
    if (this.#place !== this.#holders?.place) this.#takeOff();
    if (!this.#place) return this.#awaitSight();
    if (!this.#holders) this.#putOn(this.#place);
    const own = this.#place.host === element ? this.#elementStyle : undefined;
    this.#holders!.update(this.#visibility, own && behindText(own));
    this.#forceText(own?.textBackground);
    watchColor(this.#colorNode!, values);
    this.#renderer.update(values);
    if (this.#state === 'starting') {
      if (this.#config.animate === false) this.#drawOn.jump(true);
      else void this.#drawOn.run(true);
    }
    this.#state = 'showing';
  }

  readonly #invalidate = (): void => {
    if (!this.isShowing()) return;
    if (!stale.size) queueMicrotask(refresh);
    stale.add(this);
  };

  /** No size is reported for a phrase, so one that is hidden or not in the page is drawn when it is first seen. */
  #awaitSight(): void {
    this.#stopSight?.();
    this.#stopSight = watchSight(this.element, this.#invalidate);
  }

  #putOn(place: Place): void {
    const { element } = this;
    const { host } = place;
    this.#holders = new Holders(place);
    this.#colorNode = watchingNode(this.#holders.front, element, this.#invalidate);
    addRuler(this.#holders.front);
    this.#lines = watchLines(element, this.#invalidate);
    this.#stops.push(this.#lines.stop, watchSize(element, this.#lines.resized));
    if (host === element) return;
    // The mark does not move with the element by itself.
    let stopSize: (() => void) | undefined;
    // To observe an ancestor while sizes are being reported would be a ResizeObserver loop error.
    const frame = requestAnimationFrame(() => (stopSize = watchSize(host, this.#invalidate)));
    this.#stops.push(watchMoves(belowHost(element, host), this.#invalidate), () => {
      cancelAnimationFrame(frame);
      stopSize?.();
    });
  }

  #takeOff(): void {
    this.#forceText();
    this.#stopSight?.();
    for (const stop of this.#stops.splice(0)) stop();
    this.#renderer.stop();
    this.#holders = this.#colorNode = void this.#holders?.remove();
  }

  #layOut(): Layout {
    this.#lines!.measuring();
    const lines = linesOf(this.element, this.#holders!.front);
    if (!lines.length && !this.element.getClientRects().length) this.#awaitSight();
    const frames = (this.#config.multiline ? lines : union(lines)).map((line): Frame => ({
      ...line,
      radii: toFour([[0, 0]]),
      smoothing: 0,
    }));
    return {
      values: this.#values,
      elementStyle: this.#elementStyle,
      frames,
      inline: true,
      exact: true,
      painter: this.#painter,
    };
  }
}

/**
 * Makes an annotation of `element`. It is not showing yet.
 * @throws A `TypeError` for a bad element or `type`. Any other bad option gives a warning and takes its default.
 */
export function annotate(element: Element, config: AnnotationConfig): Annotation {
  if (element?.nodeType !== 1) refuse('the element to annotate', 'an element', element);
  if (!TYPES.includes(config?.type)) refuse('type', `one of ${TYPES.join(', ')}`, config?.type);
  provideExtras({ pictureOf, drawingsOf, colorAnyWay, Boil });
  return new ElementAnnotation(element, config);
}

/** Shows annotations one after another. */
export function annotationGroup(annotations: readonly Annotation[]): AnnotationGroup {
  const members = [...annotations];
  members.forEach((member, i) => {
    (member as ElementAnnotation).wait = () =>
      members.slice(0, i).reduce((sum, before) => sum + durationOf(before), 0);
  });
  return {
    show: () => members.forEach((member) => member.show()),
    hide: () => members.forEach((member) => member.hide()),
  };
}
