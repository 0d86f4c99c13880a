// What a box holds and stands beside, as far as that limits how it may be painted.
import { ownRoots } from '../../page/ancestry.js';
import { clearTrack, generatedBy, needsOverflow } from '../overflow.js';
import { CLIPPING_PROPERTIES } from '../layers/inner-box.js';
import type { Declarations } from '../../host/declarations.js';
import type { Details } from '../style.js';

/** More descendants than this are not searched, and are taken to be disturbed. */
const MOST_SEARCHED = 200;

/** A positioned box is painted over all that is not, and over positioned ones before it. */
function mayCoverNeighbours(element: Element): boolean {
  const [before, own, after] = [element.previousElementSibling, element, element.nextElementSibling].map(
    (one) => one && getComputedStyle(one),
  );
  return (
    /abs|fixed/.test(`${before?.position}`) ||
    (after?.position === 'static' && (own!.margin + after.margin).includes('-'))
  );
}

const hasOutsideMarker = (css: CSSStyleDeclaration): boolean =>
  css.display.includes('list-item') &&
  css.overflow + css.listStylePosition === 'visibleoutside' &&
  css.listStyleType + css.listStyleImage !== 'nonenone';

function imageServes(
  element: Element,
  { display, borderCollapse }: CSSStyleDeclaration,
): Details['imageServes'] {
  if (element.querySelector('fieldset:scope>legend')) return 'nothing';
  if (!/table(?!-caption)/.test(display)) return 'whole';
  if (borderCollapse === 'collapse' || /row|column|group/.test(display)) return 'nothing';
  return display === 'table-cell' ? 'whole' : 'border';
}

/** It also adds to `computed` what layers and an inner box copy. */
export function readDetails(
  element: Element,
  css: CSSStyleDeclaration,
  computed: Declarations,
  stroked: boolean,
): Details {
  for (const name of [
    'padding',
    'color',
    'background',
    ...(computed.overflow === 'visible' ? [] : CLIPPING_PROPERTIES),
  ])
    computed[name] = css.getPropertyValue(name);

  const placed = css.position !== 'static';
  const stacked =
    css.isolation === 'isolate' ||
    css.transform !== 'none' ||
    /fixed|sticky/.test(css.position) ||
    (placed && css.zIndex !== 'auto');
  const preserves3d = css.transformStyle === 'preserve-3d' && css.overflow === 'visible';
  const generated = generatedBy(element);
  let left = MOST_SEARCHED;
  let fixed = false;

  /** `held` says that a positioned ancestor within the box, or the box itself, is its containing block. */
  const isDisturbed = ({ position, zIndex, mixBlendMode }: CSSStyleDeclaration, held: boolean): boolean => {
    if (position === 'fixed') fixed = true;
    return (
      fixed ||
      (position === 'absolute' && !held) ||
      (!stacked && (zIndex !== 'auto' || mixBlendMode !== 'normal'))
    );
  };

  function search(parent: Element | ShadowRoot, held: boolean): boolean {
    let found = false;
    for (const child of parent.children) {
      if (--left < 0) return true;
      if (child.matches('[popover],dialog')) continue; // They go to the top layer.
      const style = getComputedStyle(child);
      const holds = held || style.position !== 'static';
      const root = child.shadowRoot;
      found = [
        isDisturbed(style, held),
        search(child, holds),
        root && !ownRoots.has(root) && search(root, holds),
        found,
      ].some(Boolean);
    }
    return found;
  }

  const inside = [search(element, placed), ...generated.map((style) => isDisturbed(style, placed))].some(
    Boolean,
  );
  return {
    refusesClip:
      Boolean(element.querySelector(':scope>caption')) ||
      css.filter !== 'none' ||
      css.clipPath !== 'none' ||
      preserves3d ||
      hasOutsideMarker(css),
    preserves3d,
    imageServes: imageServes(element, css),
    borderOrigin: css.backgroundOrigin.includes('border'),
    takesPointer: css.pointerEvents !== 'none',
    track: clearTrack(element),
    keepsOverflow: needsOverflow(element, css, stroked, fixed),
    isItem: /flex|grid/.test(getComputedStyle(element.parentElement ?? element).display),
    fitsContent: /content/.test(`${element.computedStyleMap?.().get('block-size')}`),
    // Layers cannot follow a box across columns.
    isDisturbedByStacking:
      inside || (!placed && !stacked && mayCoverNeighbours(element)) || element.getClientRects().length > 1,
    escapesInnerBox: fixed || generated.length > 0 || Boolean(element.querySelector(':scope>[slot]')),
    hasContent:
      generated.length + element.childElementCount > 0 ||
      element.matches('img,video,canvas,iframe,embed,object,svg,progress,meter') ||
      (css.overflow === 'visible' &&
        (element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight)),
  };
}
