// All that only a mask needs. A bundle fetches it on demand: see `load.ts`.
import { maskEdgeCourse } from '../../brush/mask/course.js';
import { courses } from '../../brush/picture.js';
import type { Host } from '../../host/host.js';
import { maskLayersOf } from './mask-layers.js';
import { MaskPainter } from './mask-painter.js';

export const masking = {
  layersOf: maskLayersOf,
  createPainter(host: Host, onFail: () => void): MaskPainter {
    // The page makes the ink itself for paper, and where there is no worker.
    courses.maskEdge = maskEdgeCourse;
    return new MaskPainter(host, onFail);
  },
};
