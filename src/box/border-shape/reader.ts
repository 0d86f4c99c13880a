import type { Declarations } from '../../host/declarations.js';
import type { Host } from '../../host/host.js';
import { type BorderShapeValue, parseBorderShape } from '../../options/border-shape/parse.js';
import { surroundingsOf } from '../../options/surroundings.js';
import { remember } from '../../page/cache.js';
import { cssSupports } from '../../page/capabilities.js';
import { sidesOf } from '../css.js';
import type { BorderShape, Line } from '../style.js';
import { warnOfBadShape } from './check.js';
import { placePath, relevantSide } from './place.js';

interface Parsed {
  value?: BorderShapeValue;
  /** What its lengths came to, where they rest on the element. */
  lookedUp: string[];
}

/** Only those that rest on no element. */
const parsedTexts = new Map<string, Parsed>();

/** Reads one element's `border-shape`. */
export class BorderShapeReader {
  /** It has a length that may change unannounced. */
  isRelative = false;

  constructor(private readonly host: Host) {}

  /** It also adds to `computed` what the shape is placed by. `isOwn` says that the text is the browser's own property. */
  read(text: string, isOwn: boolean, computed: Declarations): BorderShape | undefined {
    const { element, css } = this.host;
    const { value, lookedUp } = this.#parse(text);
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
      sideOf,
      pathAt({ border, padding }, ...size) {
        const widths = border.map(({ width }) => width);
        return placePath(value, { widths, padding, margin, side: sideOf(border) }, ...size);
      },
    };
  }

  #parse(text: string): Parsed {
    const known = parsedTexts.get(text);
    if (known) return known;
    const lookedUp: string[] = [];
    const { measure } = surroundingsOf(new WeakRef(this.host.element), lookedUp);
    const parsed = { value: parseBorderShape(text, measure), lookedUp };
    return lookedUp.length ? parsed : remember(parsedTexts, text, () => parsed);
  }
}
