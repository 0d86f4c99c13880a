import { px } from '../../box/css.js';
import { optionRule } from '../../box/read/option-properties.js';
import { ease } from '../../brush/noise.js';
import type { Point } from '../../geometry/outline.js';
import { boundsOf, contourOf } from '../../geometry/routes/contour.js';
import type { Host } from '../../host/host.js';
import { arrowOptions } from '../../options/arrow.js';
import type { BrushValues } from '../../options/brush.js';
import { displayAround, isElement } from '../../page/ancestry.js';
import { inertNode, InkNodes } from '../mounts/ink-nodes.js';
import type { Mount, Place } from '../mounts/mount.js';
import { addRuler, viewportToNode } from '../sources/ruler.js';
import type { Figure } from '../sources/source.js';
import { type Carriage, carriageOf, portOf, rootScrollerOf, scrollableAreaOf } from './scrolling.js';

/** Where the ink and the label are to go, measured from the mount's origin. */
export interface ArrowPlacing {
  /** The top left of the figure's frame. */
  corner: Point;
  /** The top left of the label, and how much of the stroke is drawn when the line reaches it. */
  label?: { corner: Point; progress: number };
  /** What of it may show, if the browser does not see to that. */
  clip?: Point[];
}

/** With containment, nothing that hangs out of it makes a scrollbar, or has a page shrunk to fit the paper. */
const POINT = 'position:absolute;left:0;top:0;width:0;height:0;contain:layout size';
const LABEL = 'display:block;position:absolute;width:max-content;max-width:16em;text-align:center';
/** The share of the drawing on over which a label fades in. */
const LABEL_FADE = 0.2;

const important = (declarations: string): string =>
  `${declarations.replaceAll(';', '!important;')}!important`;

const NO_ROOM = important(
  'width:0;height:0;min-width:0;min-height:0;margin:0;padding:0;border:0;overflow:visible;contain:layout size',
);

/** How the tag stands in the page. */
const STANCES = {
  /** Its content is the start of the arrow. */
  span: 'position:relative',
  /** It stays where it would be in the flow, and so moves with what is round it. */
  point: `${NO_ROOM};${important('position:absolute;inset:auto')}`,
  /** A positioned box would escape a static scroller, but a float does not. */
  float: `${NO_ROOM};${important('position:relative;inset:auto;float:left;clear:none')}`,
  /** A flex or grid container takes no float. The scroller is then followed, and its clip made, by script. */
  escaped: `${NO_ROOM};${important('position:absolute;inset:0 auto auto 0')}`,
};

const TAKES_FLOATS = /^(block|inline|inline-block|flow-root|list-item|table-cell)$/;

/** Over a scroller, WebKit would let nothing show through a `clip-path` on a box of no size. */
function clipTo(outline: Point[]): string {
  const { min, max } = boundsOf(outline);
  return `clip:rect(${[min[1], max[0], max[1], min[0]].map((at) => px(at))})`;
}

function restyle({ style }: HTMLElement, css: string, shown: WeakMap<object, string>): void {
  if (shown.get(style) !== css) style.cssText = css;
  shown.set(style, css);
}

/** The nodes of an arrow's shadow root. */
interface Nodes {
  /** It holds the rest, and the slot. */
  wrapper: HTMLElement;
  /** Everything is measured from it. */
  origin: HTMLElement;
  /** It lies over the arrow, and holds the ink. */
  field: HTMLElement;
  ink: InkNodes;
}

/** Hangs an arrow's ink and its label from its tag, where they take no room. */
export class ArrowMount implements Mount {
  /** Set by the source as it lays out. Without one, nothing shows. */
  placing?: ArrowPlacing;
  /** What the ink scrolls with, as last read. */
  carriage?: Carriage;
  #stance: keyof typeof STANCES = 'span';
  #nodes?: Nodes;
  #isHidden = false;
  readonly #shown = new WeakMap<object, string>();

  /** `hasFrom` says whether the content is a label. */
  constructor(
    private readonly host: Host,
    private readonly hasFrom: () => boolean,
  ) {}

  get node(): HTMLElement | undefined {
    return this.#nodes?.origin;
  }

  /** The box round the label, if the content is one. */
  get label(): HTMLElement | undefined {
    return this.#stance === 'span' ? undefined : this.host.root!.slot;
  }

  /** Call as the tag comes into a page, so that it takes no room even before it is first drawn. */
  connect(): void {
    this.#stance = this.hasFrom() ? 'point' : 'span';
    this.#nodes ??= this.#createNodes();
    this.#stand();
  }

  read(): void {
    const { element } = this.host;
    if (!this.hasFrom()) {
      this.#stance = 'span';
      this.carriage = carriageOf(element);
      return;
    }
    this.carriage = carriageOf(element, { position: 'absolute' });
    if (!this.carriage.escaped.length) this.#stance = 'point';
    else if (!TAKES_FLOATS.test(displayAround(element))) this.#stance = 'escaped';
    else {
      this.#stance = 'float';
      this.carriage = carriageOf(element, { position: 'relative' });
    }
  }

  put(values: BrushValues): boolean {
    const { field, ink } = this.#nodes!;
    this.#stand();
    ink.update(values, 'inset:0');
    if (!ink.front.parentNode) field.append(ink.front);
    return true;
  }

  locate(): Place {
    return this.#nodes!.ink;
  }

  /** Takes the viewport's points to the origin's. There is no such map while the tag is hidden, or flattened by a transform. */
  projection(): DOMMatrix | undefined {
    return viewportToNode(this.#nodes!.origin);
  }

  /** In the viewport: what the scrollers that the tag has escaped would let show. */
  clipInViewport(): Point[] | undefined {
    if (this.#stance !== 'escaped') return;
    const boxes = this.carriage!.escaped.map(portOf);
    const [x, y] = [Math.max(...boxes.map(({ left }) => left)), Math.max(...boxes.map(({ top }) => top))];
    const width = Math.max(Math.min(...boxes.map(({ right }) => right)) - x, 0);
    return contourOf({
      x,
      y,
      width,
      height: Math.max(Math.min(...boxes.map(({ bottom }) => bottom)) - y, 0),
    });
  }

  /** In the viewport: all that the nearest scroller can be scrolled to. */
  roomInViewport(): Point[] {
    const { element, css } = this.host;
    const { escaped, scrollers } = this.carriage!;
    const nearest = escaped[0] ?? scrollers.find(isElement) ?? rootScrollerOf(element);
    return contourOf(scrollableAreaOf(nearest, css.direction === 'rtl'));
  }

  show({ frames: [frame] }: Figure, progress: number): void {
    const { wrapper, field } = this.#nodes!;
    const { placing } = this;
    // No change of the inherited colour was reported while it was hidden.
    if (placing && this.#isHidden) this.host.invalidate();
    this.#isHidden = !placing;
    const box =
      placing &&
      `left:${px(placing.corner[0])};top:${px(placing.corner[1])};width:${px(frame.width)};height:${px(frame.height)}`;
    restyle(field, box ? `position:absolute;pointer-events:none;${box}` : 'display:none', this.#shown);
    if (!this.label) return;
    restyle(wrapper, placing?.clip ? `${POINT};${clipTo(placing.clip)}` : POINT, this.#shown);
    restyle(this.label, `${LABEL};${this.#labelState(progress)}`, this.#shown);
  }

  remove(): void {
    this.#nodes?.ink.remove();
  }

  /** A label that has yet to be drawn is only transparent, so that it can still be read out and searched for. */
  #labelState(progress: number): string {
    const { label } = this.placing ?? {};
    if (!label) return 'visibility:hidden';
    const place = `left:${px(label.corner[0])};top:${px(label.corner[1])}`;
    const opacity = ease((progress - label.progress * (1 - LABEL_FADE)) / LABEL_FADE);
    return opacity === 1 ? place : `${place};opacity:${opacity};pointer-events:none`;
  }

  #createNodes(): Nodes {
    const { host } = this;
    const { ownerDocument } = host.element;
    const { slot } = host.root!;
    const wrapper = ownerDocument.createElement('span');
    const origin = inertNode(ownerDocument, 'span');
    const field = ownerDocument.createElement('span');
    origin.style.cssText = POINT;
    // Until it is placed, its size shows how transforms scale it.
    field.style.cssText = 'position:absolute;pointer-events:none;width:100px;height:100px';
    slot.replaceWith(wrapper);
    wrapper.append(origin, slot);
    addRuler(origin);
    origin.append(field);
    host.extent = field;
    return { wrapper, origin, field, ink: new InkNodes(host, 'span') };
  }

  #stand(): void {
    const { wrapper } = this.#nodes!;
    const { slot } = this.host.root!;
    const rules = `${optionRule(arrowOptions)}:host{${STANCES[this.#stance]}}:host([hidden]){display:none}`;
    this.host.styles.set(this, { rules });
    if (!this.label) {
      restyle(wrapper, 'display:contents', this.#shown);
      restyle(slot, '', this.#shown);
    } else if (!this.#shown.get(slot.style)) {
      restyle(wrapper, POINT, this.#shown);
      restyle(slot, `${LABEL};visibility:hidden`, this.#shown);
    }
  }
}
