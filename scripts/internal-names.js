/**
 * Property names that the classic script shortens. No user or library reads one, the source never means the browser's
 * member of the same name, and no string in it spells one: `test/scripts/internal-names.unit.test.js` checks that.
 */
export const INTERNAL_NAMES = `
  Boil EXTRAS ImagePainter LayerHost PlainPainter adapter added adjust along ancestry anchorId anchorX anchorY
  animating anyway arriving backdrop backedFrom backing beforeOptions bitmaps blend borderLayer borderOrigin
  bounds bow boxStyle bySize byUser byWorklet bytes canWait check chords clips colors column complaints
  computed connect contained controller corner cornersOnly curvature curvatures declarations decorate
  decoration dependencies details disc discreteTransitions doubt drawOn drawing drawings drop ease eased edges
  elastic elementStyle enter evenOdd everyday expects extent face faint fancy filled first fitsContent
  followLines forcedColors fragile frames freedom given half harder hasPicture heirs hold hooks hugs
  imagePainter imageServes inherited inspects invalidate isBehindUsed isCovered isFlat isLoading isOpen
  isPlain isStatic isStyled isTight jump keepsClip keepsOverflow kind lap last late later layOut layers learn
  leaving lengths level lift line lines listener live look loose marks masks matched meanwhile measure
  measuring merges mirrored moved mustStayStatic needs noBitmap node nodeOf normalX normalY onFrame onLoad
  onTake oneSize opacities opaque opened opening optionRules origins outlineOf outlines outsets outside owners
  paintUnusual paintable painter parsed pass pictureOf piece pieces pigment pinned place plain plane point
  pointable prefix prepare printing quick radii range reached reaches read readDetails readOptions readStyles
  reading ref region relational release renderer repaint repeats reshape resolution restyle restyled retry
  ribbon rightToLeft rings roundish rowScale rows rule samples scaleX scaleY scaled setRate settle setup shade
  shadow shadows shared sharp sheets showNamedChildren shown shownBy slants smoothed softShadows soon spotAt
  spots squareRing stacking stamp starts steady strength strokeFor stroked substitute surface take takesImage
  takesLayers textBackground textColor texture tiles toGradient tokens tones tonesBefore touches track tracks
  turned unbrokenFrame undecided unevenOffset unreadable unseen unset users verbatim vertical wait wake walled
  wanted weight widest widths within write zoomed
`.match(/\w+/g);
