import { definePaint } from '../../page/define-paint.js';
import { bitmapOf } from './bitmap.js';

// A worklet's canvas takes no pixels, so each run of equal ones is filled as a rectangle.
definePaint('brush-ink', '--inking', (context, size, text) => {
  const { width, height, layers } = bitmapOf(...(JSON.parse(text) as Parameters<typeof bitmapOf>));
  context.scale(size.width / width, size.height / height);
  for (const bytes of layers) {
    const pixels = new Uint32Array(bytes.buffer);
    for (let from = 0, to = 1; from < pixels.length; from = to++) {
      while (to % width && pixels[to] === pixels[from]) to++;
      if (!bytes[4 * from + 3]) continue;
      context.fillStyle = `rgba(${bytes.subarray(4 * from, 4 * from + 3)},${bytes[4 * from + 3] / 255})`;
      context.fillRect(from % width, Math.floor(from / width), to - from, 1);
    }
  }
});
