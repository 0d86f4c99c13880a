/**
 * Property names that the classic script shortens. No user, browser or library reads one, and no string in the source
 * spells one: `test/scripts/internal-names.unit.test.js` checks that. Leave out what is sent to a worklet, which may
 * have been loaded by another copy of the library.
 */
export const INTERNAL_NAMES = `
  Boil ImagePainter LayerHost PlainPainter adapter added adjust along ancestry anchorId anchorX anchorY
  animating anyway arriving backdrop beforeOptions bitmaps borderLayer borderOrigin bounds bow boxStyle bySize
  byWorklet canWait chords clips complaints contained corner cornersOnly curvature decorate decoration disc
  discreteTransitions doubt drawOn drawings ease eased elastic elementStyle everyday expects extent faint
  fancy fitsContent followLines forcedColors fragile freedom given half harder hasPicture heirs hold hooks
  imagePainter imageServes inherited inspects invalidate isBehindUsed isCovered isFlat isLoading isOpen
  isPlain isStyled isTight jump keepsClip keepsOverflow lap late later layOut layers learn leaving level lift
  live look masks matched meanwhile measuring merges mirrored moved mustStayStatic needs noBitmap nodeOf
  normalX normalY onFrame onTake oneSize opacities opaque opened opening optionRules origins outsets owners
  paintNow paintUnusual paintable painter parsed pass pictureOf piece pieces pinned plane pointable prepare
  printing quick reach reached reaches readDetails readOptions readStyles reading relational repaint reshape
  restyle restyled ribbon rings roundish rowScale samples scaled setRate settle shade shadows sharp sheets
  showNamedChildren shown shownBy slants softShadows soon spotAt spots squareRing stacking stamp starts steady
  strength strokeFor stroked substitute surface takesImage takesLayers textBackground textColor tiles
  toGradient tones tonesBefore turned unbrokenFrame undecided unevenOffset unreadable unseen users verbatim
  wake walled wanted widest zoomed
`.match(/\w+/g);
