import { borderPicture } from '../brush/drawing.js';
import { colorEvenly } from './color/pigment.js';
import { invalidateAll } from './page-events.js';
import { markOf } from './plan.js';
import { extras, provideExtras } from './provided-extras.js';

let loading: Promise<void> | undefined;

/** Whether they are all here. If not, they are fetched, and then every stroke is drawn again. */
export function hasExtras(): boolean {
  if (extras.Behind) return true;
  loading ??= import('./extras.js').then(({ EXTRAS }) => {
    provideExtras(EXTRAS);
    invalidateAll();
  });
  return false;
}

/** Until the extras come, these draw a plain border in one colour, and fetch them for anything else. */
export function provideStandIns(): void {
  extras.colorAnyWay ??= colorEvenly;
  extras.pictureOf ??= (drawing) => borderPicture(drawing) ?? void hasExtras();
  extras.drawingsOf ??= (subject, progress, take) => {
    const { mark, fill, color } = subject.values;
    if (mark === 'box' && fill === 'none' && !color!.includes('gradient('))
      return [markOf(subject, progress, take)];
    hasExtras();
    return [];
  };
}
