import { definePaint } from '../../page/define-paint.js';
import { type BoxImage, drawImage } from './draw.js';

definePaint('squircle-parts', '--squircle-parts', (context, size, text) => {
  const image: BoxImage = JSON.parse(text);
  const room = 2 * image.margin;
  drawImage(
    context,
    { ...image, shape: { ...image.shape, width: size.width - room, height: size.height - room } },
    1,
  );
});
