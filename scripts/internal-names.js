/**
 * Property names that the classic script shortens. No user, browser or library reads one, and no string in the source
 * spells one: `test/scripts/internal-names.unit.test.js` checks that. Leave out what is sent to a worklet, which may
 * have been loaded by another copy of the library.
 */
export const INTERNAL_NAMES = `
  adapter adjust anchorX anchorY arriving bitmaps borderOrigin boxStyle bySize canWait complaints curvature
  elementStyle expects fitsContent followLines forcedColors hasPicture imagePainter inspects invalidate
  isBehindUsed isFlat isPlain isStyled isTight keepsClip layOut leaving measuring mirrored mustStayStatic
  noBitmap normalX normalY oneSize opacities paintable painter pinned pointable reaches readOptions readStyles
  relational repaint reshape roundish setRate shownBy slants softShadows spotAt spots surface takesImage
  takesLayers textBackground textColor tones tonesBefore unbrokenFrame undecided unreadable verbatim walled
`.match(/\w+/g);
