import { FILL_TINT } from './kinds.js';
import { picturesOf, type StrokeOptions, type StrokePath } from './stroke.js';
import { SvgFile } from './svg/file.js';
import { pictureMarkup } from './svg/picture.js';
import { colored, faded } from './svg/text.js';

/**
 * A brush stroke along `path` as an SVG document. Its `viewBox` fits the marks, in the path's own coordinates.
 * @throws A `TypeError` that names a bad option or point.
 */
export function strokeToSvg(path: StrokePath, options: StrokeOptions = {}): string {
  const { stroke, fill } = picturesOf(path, options);
  const color = options.color ?? 'currentColor';
  const file = new SvgFile();
  const shading = fill ? colored(options.fillColor ?? color, pictureMarkup(file, fill)) : '';
  return file.write(
    faded(options.fillColor ? 1 : FILL_TINT, shading) + colored(color, pictureMarkup(file, stroke)),
  );
}
