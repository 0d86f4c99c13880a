/**
 * Property names that the classic script shortens. No user, browser or library reads one, and no string in the source
 * spells one: `test/scripts/internal-names.unit.test.js` checks that. Leave out what is sent to a worklet, which may
 * have been loaded by another copy of the library.
 */
export const INTERNAL_NAMES = `
  ImagePainter LayerHost PlainPainter adapter adjust along ancestry anchorId anchorX anchorY animating anyway
  arriving backdrop bitmaps borderLayer borderOrigin bounds bow boxStyle bySize byWorklet canWait chords clips
  complaints contained curvature decorate decoration disc doubt eased elementStyle expects extent fancy
  fitsContent followLines forcedColors fragile freedom given half harder hasPicture heirs imagePainter
  imageServes inherited inspects invalidate isBehindUsed isFlat isLoading isOpen isPlain isStyled
  isTight keepsClip keepsOverflow lap layOut layers learn leaving look masks measuring merges mirrored
  mustStayStatic needs noBitmap normalX normalY onFrame oneSize opacities opaque opening optionRules origins
  outsets owners paintUnusual paintable painter pictureOf piece pieces pinned plane pointable prepare printing
  quick reach reached reaches readDetails readOptions readStyles reading relational repaint reshape restyle
  restyled ribbon roundish rowScale samples scaled setRate settle shade shadows sharp sheets
  showNamedChildren shown shownBy slants softShadows spotAt spots squareRing stacking stamp steady strength
  strokeFor stroked substitute surface takesImage takesLayers textBackground textColor tiles toGradient tones
  tonesBefore unbrokenFrame undecided unevenOffset unreadable unseen users verbatim walled widest zoomed
`.match(/\w+/g);
