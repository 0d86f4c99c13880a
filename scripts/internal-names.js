// Property names that the build shortens. `test/scripts/internal-names.unit.test.js` checks what is said of them here.

/**
 * No user or library reads one, the source never means the browser's member of the same name, no string spells one,
 * and no module that is fetched later exports one.
 */
export const INTERNAL_NAMES = `
  Behind Boil ImagePainter LayerHost PlainPainter across adapter added adjust along ancestry anchorId anchorX
  anchorY animating anyway arriving backdrop backedFrom backing beforeOptions beneath bitmaps blend
  borderLayer borderOrigin bounds bow boxStyle bySize byUser byWorklet bytes canWait check checkInsets chords
  clips colorAnyWay colors column columns complaints computed conditions connect contained controller corner
  cornersOnly curvature curvatures declarations decorate decoration dependencies details disc
  discreteTransitions doubt drawOn drawing drawings drawingsOf drop ease eased edges elastic elementStyle
  enter evenOdd everyday expects extent face fancy filled first fitsContent followLines forced forcedColors
  fragile frames freedom given half harder hasPicture heavy heirs hold hooks hugs imagePainter imageServes
  inherited inspects invalidate isAside isBehindUsed isCovered isCut isDistorted isFlat isItem isLoading
  isOpen isPlain isStatic isStyled isTight jump keepTextLegible keepsClip keepsOverflow kind lap last late
  later layOut layers lean learn leaving lengths level lift light line lines list live look loose marks masks
  matched meanwhile measure measuring merges mirrored moved mustStayStatic needs noBitmap node nodeOf normalX
  normalY onFrame onLoad onTake oneSize opaque opened opening optionRules origins outline outlineOf outlines
  outsets outside owners paintUnusual paintable painter parentColor parsed pass pictureOf piece pieces
  pigment pinned pixels place plain plane point pointable prefix prepare printing quick radii range reached
  reaches read readDetails readOptions readStyles reading ref region relational release renderer repaint
  repeats reshape resized resolution restyle restyled retry ribbon rightToLeft rings rise roundish rowScale
  rows rule rules samples scaleX scaleY selectors setRate settle setup shade shadow shadows shapesRoot shared
  sharp sheets showNamedChildren shown shownBy slants smoothed softShadows soon specks spotAt spots
  squareRing stamp starts steady strength stroked substitute surface take takesImage takesLayers
  textBackground textColor texture tight tiles toGradient tokens toned tones touches track tracks turned
  unbrokenFrame undecided unevenOffset unreadable unseen unset users verbatim vertical wait wake walled
  wanted weight widest widths within write zoomed
`.match(/\w+/g);

/** Floating UI's own, which the classic script holds and hands to no one. No string there spells one. */
export const FLOATING_NAMES = `
  altBoundary alignmentAxis alignmentOffset ancestorResize ancestorScroll animationFrame
  contextElement convertOffsetParentRelativeRectToViewportRelativeRect crossAxis detectOverflow elementContext
  elementResize fallbackAxisSideDirection fallbackPlacements fallbackStrategy flipAlignment getClippingRect
  getDimensions getDocumentElement getElementRects getOffsetParent getScale isElement isRTL layoutShift
  limiter mainAxis middleware middlewareData overflows rects rootBoundary strategy
`.match(/\w+/g);
