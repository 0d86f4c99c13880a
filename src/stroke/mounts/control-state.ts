// A control shows focus and errors on its edge, where a stroke replaces its border and covers a thin shadow.
import type { BoxStyle } from '../../box/style.js';
import { toRgba } from '../plan/rgba.js';

const FIELD = 'input:not([type=button],[type=submit],[type=reset]),select,textarea,[contenteditable]';
/** `:is()` forgives a browser that lacks one of these. */
const INVALID = ':is(:user-invalid,[aria-invalid=true])';
/** Of 255: a colour whose channels lie closer together than this is a grey, or a pale tint. */
const VIVID = 80;

/** The colours on an element's edge. */
interface Look {
  border?: string;
  /** That of a shadow which is drawn as a ring. */
  ring?: string;
  stroke: string;
}

/** What must be shown in place of the element's own edge. */
export interface Signals {
  strokeColor?: string;
  /** Set while it has the keyboard's focus, and no outline to show that. */
  ringColor?: string;
}

const isVisible = (color: string): boolean => toRgba(color)?.[3] !== 0;

function isVivid(color: string): boolean {
  const channels = toRgba(color)?.slice(0, 3) ?? [0];
  return Math.max(...channels) - Math.min(...channels) >= VIVID;
}

/** From crimson to a dark orange. */
function isRed(color: string): boolean {
  const [red, green, blue] = toRgba(color) ?? [0, 0, 0];
  return red - Math.max(green, blue) >= VIVID;
}

function lookOf({ border, shadows }: BoxStyle, stroke: string): Look {
  return {
    // The bottom comes first, since a field may be only underlined.
    border: [border[2], ...border].find(({ width, color }) => width && isVisible(color))?.color,
    ring: shadows.findLast(({ spread, color }) => spread > 0 && isVisible(color))?.color,
    stroke,
  };
}

/** Many forms mark an error by a class alone, so a red border counts as one. */
function errorColorOf(element: Element, { border, stroke }: Look): string | undefined {
  if (!border || isRed(stroke) || !element.matches(FIELD)) return;
  if (isRed(border) || (isVivid(border) && element.matches(INVALID))) return border;
}

/** Finds what an element's own border and shadow would have said, by comparing them with how they are at rest. */
export class ControlState {
  /** Missing if it has had the focus from the start. */
  #atRest?: Look;

  constructor(private readonly element: Element) {}

  read(style: BoxStyle, strokeColor: string): Signals {
    const { element } = this;
    const look = lookOf(style, strokeColor);
    const errorColor = errorColorOf(element, look);
    if (!element.matches(':focus')) {
      if (!this.#atRest || !element.matches(':hover')) this.#atRest = look;
      return { strokeColor: errorColor };
    }
    const atRest = this.#atRest;
    // The author has the stroke itself show the focus.
    if (atRest && atRest.stroke !== look.stroke) return {};
    const border = look.border === atRest?.border ? undefined : look.border;
    const ring = look.ring === atRest?.ring ? undefined : look.ring;
    const needsRing = !style.outline && element.matches(':focus-visible');
    const isColored = border !== undefined && isVivid(border) && element.matches(FIELD);
    return {
      strokeColor: isColored ? border : errorColor,
      ringColor: needsRing ? (border ?? ring) : undefined,
    };
  }
}
