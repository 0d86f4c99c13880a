import type { Declarations } from '../../host/declarations.js';
import type { Host } from '../../host/host.js';
import { type BorderShapeValue, parseBorderShape } from '../../options/border-shape/parse.js';
import { surroundingsOf } from '../../options/surroundings.js';
import { remember } from '../../page/cache.js';
import { cssSupports } from '../../page/capabilities.js';
import { sidesOf } from '../css.js';
import type { BorderShape, Line } from '../style.js';
import { warnOfBadShape } from './check.js';
import { Morph } from './morph.js';
import { areas, parts } from './parts.js';
import { placePath, relevantSide } from './place.js';

/** Only those that rest on no element. */
const parsedTexts = new Map<string, BorderShapeValue>();

/** Reads one element's `border-shape`. */
export class BorderShapeReader {
  /** It has a length that may change unannounced. */
  isRelative = false;
  readonly morph: Morph;

  constructor(private readonly host: Host) {
    this.morph = new Morph(host);
  }

  /** It also adds to `computed` what the shape is placed by. `isOwn` says that the text is the browser's own property. */
  read(text: string, isOwn: boolean, computed: Declarations): BorderShape | undefined {
    const { element, css } = this.host;
    const lookedUp: string[] = [];
    const value = this.#parse(text, isOwn, lookedUp);
    this.isRelative = lookedUp.length > 0;
    if (!value) {
      warnOfBadShape(text, element);
      return;
    }
    const boxes = [value.outer.box, value.inner?.box];
    // Between two shapes a border shows even if it has no style.
    if (value.inner) computed['border-color'] ||= css.borderColor;
    if (boxes.includes('content')) computed.padding = css.padding;
    const margin = sidesOf(boxes.includes('margin') ? css.margin : '0');
    const writing = { writingMode: css.writingMode, direction: css.direction };
    const sideOf = (border: Line[]): number =>
      relevantSide(
        border.map(({ style }) => style),
        writing,
      );
    return {
      key: [value.css, lookedUp, margin, writing.direction].join(),
      css: cssSupports(`border-shape:${value.css}`) ? value.css : undefined,
      isOwn,
      parts,
      areas,
      sideOf,
      pathAt({ border, padding }, ...size) {
        const widths = border.map(({ width }) => width);
        return placePath(value, { widths, padding, margin, side: sideOf(border) }, ...size);
      },
    };
  }

  /** `lookedUp` gains what each length that rests on the element came to. */
  #parse(text: string, isOwn: boolean, lookedUp: string[]): BorderShapeValue | undefined {
    const { measure } = surroundingsOf(new WeakRef(this.host.element), lookedUp);
    const target = parsedTexts.get(text) ?? parseBorderShape(text, measure);
    if (!target) return;
    if (!lookedUp.length) remember(parsedTexts, text, () => target);
    const shown = isOwn ? target.css : this.morph.step(target.css, measure);
    return shown === target.css ? target : (parseBorderShape(shown, measure) ?? target);
  }
}
