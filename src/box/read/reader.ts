import type { Declarations } from '../../host/declarations.js';
import { ElementOptions, type Reading } from '../../host/element-options.js';
import type { Host } from '../../host/host.js';
import { warnOfMisspeltProperties } from '../../host/misspelt-names.js';
import type { BoxValues } from '../../options/box.js';
import type { Table } from '../../options/table.js';
import { isAnimating } from '../../page/animations.js';
import { remember } from '../../page/cache.js';
import { hasBorderShape } from '../../page/capabilities.js';
import { lazyBorderShapes } from '../border-shape/load.js';
import type { BorderShapeReader } from '../border-shape/reader.js';
import type { BoxSetup } from '../setup.js';
import { SharedStyle } from '../shared-style.js';
import { lazyCostlyPainting } from '../strategies/load-costly.js';
import { type BorderShape, type BoxContext, type Depth, toBoxStyle } from '../style.js';
import { readComputed, unzoomBorder } from './computed.js';
import { readContext } from './context.js';
import { Copies } from './copies.js';
import { Easing } from './easing.js';
import { maySetOptions } from './option-properties.js';

const sharedStyles = new Map<string, SharedStyle>();

/** Reads one element's options and styles, no more deeply than its paint has turned out to need. */
export class BoxReader<T extends Table> {
  depth: Depth = 'least';
  options?: Reading<T>;
  shared?: SharedStyle;
  /** An option or an inline style has a length that may change unannounced. */
  hasRelativeLengths = false;
  readonly #elementOptions: ElementOptions<T>;
  readonly #easing: Easing;
  readonly #copies: Copies;
  #borderShapes?: BorderShapeReader;
  /** The properties that were read, and that the paint overrides. */
  #forcedNames: string[] = [];

  constructor(
    private readonly host: Host,
    private readonly setup: BoxSetup<T>,
  ) {
    this.#elementOptions = new ElementOptions(host, setup.table, setup.given);
    this.#easing = new Easing(host);
    this.#copies = new Copies(host.element);
  }

  readOptions(): void {
    const { element, page } = this.host;
    const inline = element.getAttribute('style') ?? '';
    page!.styles.sheets.noteVariables(inline);
    this.options = this.#elementOptions.read(maySetOptions(this.host, this.setup.table, !this.shared));
    warnOfMisspeltProperties(this.host, this.setup.table);
    this.#borderShapes?.morph.readTiming('borderShape' in this.options.values);
    this.hasRelativeLengths = this.options.isRelative || /\d(cq|[sdl]?v[whibm])/.test(inline);
  }

  /** Call with what each paint overrides. */
  noteForced(forced: Declarations): void {
    const { style } = this.shared!;
    this.#forcedNames = Object.keys(forced).filter((name) => style.computed[name]);
    this.#copies.note(forced, style);
  }

  readStyles(): SharedStyle {
    const { host } = this;
    const { stroke, reshape, adapter, givenReadsStyle } = this.setup;
    if (givenReadsStyle?.()) this.readOptions();
    const { values, key } = this.options!;
    const stroked = stroke?.isWanted(values) ?? false;
    const shapeText = (values as BoxValues).borderShape ?? this.#ownBorderShape();
    const wanted = this.depth === 'least' && (stroked || reshape || shapeText) ? 'usual' : this.depth;
    const [computed, depth] = readComputed(host.css, values as BoxValues, wanted);
    this.depth = depth;
    if (depth !== 'least') unzoomBorder(host.element, computed);
    const restored = this.#copies.restore(computed);
    const eased = this.#easing.step(computed, this.#forcedNames);
    const context: BoxContext = {
      ...readContext(host, computed, depth, stroked),
      details:
        depth === 'detailed'
          ? lazyCostlyPainting.value!.readDetails(host.element, host.css, computed, stroked)
          : undefined,
      borderShape: this.#readBorderShape(shapeText, computed),
      restored,
      eased,
      animating: Boolean(eased) || this.#isAnimating(),
    };
    const own = adapter?.read(computed, context, values as BoxValues);
    const styleKey = [
      key,
      own?.key,
      devicePixelRatio,
      Object.values(computed),
      JSON.stringify(Object.values(context)),
    ];
    const share = (): SharedStyle => {
      const options = (stroked ? stroke!.adjust(values) : values) as BoxValues;
      return new SharedStyle((own?.toStyle ?? toBoxStyle)(options, computed, context));
    };
    this.shared = remember(sharedStyles, styleKey.join(), share, 100);
    return this.shared;
  }

  stop(): void {
    this.#easing.stop();
  }

  /** The real property, or `''`. */
  #ownBorderShape(): string {
    const { element, css, page } = this.host;
    const text = hasBorderShape ? css.getPropertyValue('border-shape') : page!.borderShapeOf?.(element, css);
    return text === 'none' ? '' : (text ?? '');
  }

  #readBorderShape(text: string, computed: Declarations): BorderShape | undefined {
    const code = text ? lazyBorderShapes.request(this.host.invalidate) : undefined;
    this.#borderShapes = code && (this.#borderShapes ?? new code.BorderShapeReader(this.host));
    if (!this.#borderShapes) return;
    const isOwn = hasBorderShape && !this.options!.values.borderShape;
    const shape = this.#borderShapes.read(text, isOwn, computed);
    this.hasRelativeLengths ||= this.#borderShapes.isRelative;
    return shape;
  }

  #isAnimating(): boolean {
    const { element, css, styles, ancestry, page } = this.host;
    // Listing animations is slow, so a first read does so only if the style may have started one.
    const mayAnimate = this.shared || styles.transition || css.animationName !== 'none';
    return (mayAnimate && isAnimating(element)) || page!.styles.isFading(ancestry);
  }
}
