/**
 * Property names that the classic script shortens. No user, browser or library reads one, and no string in the source
 * spells one: `test/scripts/internal-names.unit.test.js` checks that.
 */
export const INTERNAL_NAMES = `
  Boil EXTRAS ImagePainter LayerHost PlainPainter adapter adjust along ancestry anchorId anchorX
  anchorY animating anyway arriving backdrop backedFrom backing beforeOptions bitmaps borderLayer borderOrigin
  bow boxStyle bySize byWorklet canWait chords clips colors column complaints computed contained corner
  cornersOnly curvature curvatures declarations decorate decoration disc discreteTransitions doubt drawOn
  drawing drawings ease eased edges elastic elementStyle evenOdd everyday expects extent faint fancy filled
  fitsContent followLines forcedColors fragile freedom given half harder hasPicture heirs hold hooks hugs
  imagePainter imageServes inherited inspects invalidate isBehindUsed isCovered isFlat isLoading isPlain
  isStatic isStyled isTight jump keepsClip keepsOverflow lap late later layOut layers learn leaving lengths
  lift live look loose masks matched meanwhile measuring merges mirrored moved mustStayStatic needs
  noBitmap nodeOf normalX normalY onFrame onLoad onTake oneSize opacities opaque opening optionRules origins
  outlineOf outlines outsets outside owners paintUnusual paintable painter parsed pass pictureOf piece pieces
  pigment pinned place plain plane pointable prepare printing quick radii reach reached reaches readDetails
  readOptions readStyles reading relational renderer repaint repeats reshape restyle restyled ribbon
  rightToLeft rings roundish rowScale samples scaled setRate settle setup shade shadow shadows sharp sheets
  showNamedChildren shown shownBy slants smoothed softShadows soon spotAt spots squareRing stacking stamp
  starts steady strength strokeFor stroked substitute surface takesImage takesLayers textBackground textColor
  tiles toGradient tokens tones tonesBefore turned unbrokenFrame undecided unevenOffset unreadable unseen
  users verbatim walled wanted widest widths within zoomed
`.match(/\w+/g);
