import { refuse } from '../brush/refuse.js';
import { ElementOptions } from '../host/element-options.js';
import { Host } from '../host/host.js';
import { warnOfMisspelt } from '../host/misspelt-names.js';
import { brushOptions } from '../options/brush.js';
import { AnchorMount } from '../stroke/mounts/anchor-mount.js';
import { type TextOptions, TextSource } from '../stroke/sources/text-source.js';
import { Stroke } from '../stroke/stroke.js';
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

/** While it shows, it is a `Stroke` on its element's host. */
class ElementAnnotation implements Annotation {
  /** Each takes the next seed, so that no two look alike and a page looks the same on each load. */
  static #lastSeed = 0;
  /** Those that are drawn before it, in its group. */
  before: readonly Annotation[] = [];
  readonly #host: Host;
  readonly #config: AnnotationConfig;
  readonly #seed = ++ElementAnnotation.#lastSeed;
  readonly #options: ElementOptions<typeof brushOptions>;
  /** The config, as the options of a brush. */
  #given: Record<string, unknown> = {};
  #stroke?: Stroke;
  #isRemoved = false;

  static {
    for (const name of SETTINGS) {
      Object.defineProperty(this.prototype, name, {
        get(this: ElementAnnotation) {
          return this.#config[name];
        },
        set(this: ElementAnnotation, value: never) {
          this.#config[name] = value;
          if (this.#stroke) this.#host.invalidate();
        },
      });
    }
  }

  constructor(element: Element, config: AnnotationConfig) {
    this.#host = Host.of(element);
    this.#config = { ...config };
    this.#options = new ElementOptions(this.#host, brushOptions, (name) => this.#given[name], 'annotate');
    warnOfMisspelt(
      element,
      Object.keys(config),
      ['type', ...SETTINGS, ...Object.keys(brushOptions)],
      'annotate',
    );
  }

  isShowing(): boolean {
    return this.#stroke !== undefined;
  }

  show(): void {
    const host = this.#host;
    if (this.#isRemoved) return;
    if (this.#stroke) {
      if (this.#stroke.drawOn.hasStarted) this.#stroke.drawOn.jump(true);
      return host.invalidate();
    }
    let isAnimated: boolean | undefined;
    // A later change to `animate` must not start it again.
    const source = new TextSource(host, () =>
      this.#readOptions((isAnimated ??= this.#config.animate !== false)),
    );
    this.#stroke = new Stroke(host, source, new AnchorMount(host));
    this.#stroke.keepsTimeWith = () =>
      this.before.flatMap((other) => (#stroke in other && other.#stroke) || []);
    host.add(this.#stroke);
  }

  hide(): void {
    if (this.#stroke) this.#host.remove(this.#stroke);
    this.#stroke = undefined;
  }

  remove(): void {
    this.hide();
    this.#isRemoved = true;
  }

  #readOptions(isAnimated: boolean): TextOptions {
    const { rtl, multiline } = this.#config;
    this.#given = toBrushOptions(this.#config, this.#seed);
    const { values } = this.#options.read(false);
    const delay = this.before.reduce((sum, annotation) => sum + durationOf(annotation), values.delay!);
    return {
      values: { ...values, delay, draw: isAnimated ? 'load' : undefined },
      direction: rtl ? 'rtl' : 'ltr',
      isMultiline: Boolean(multiline),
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
  return new ElementAnnotation(element, config);
}

/** Shows annotations one after another. */
export function annotationGroup(annotations: readonly Annotation[]): AnnotationGroup {
  const members = [...annotations];
  members.forEach((member, i) => {
    (member as ElementAnnotation).before = members.slice(0, i);
  });
  return {
    show: () => members.forEach((member) => member.show()),
    hide: () => members.forEach((member) => member.hide()),
  };
}
