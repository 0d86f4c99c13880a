import { bristle } from './bristle.js';
import { charcoal } from './charcoal.js';
import { ink } from './ink.js';
import { marker } from './marker.js';
import { pen } from './pen.js';
import { pencil } from './pencil.js';
import { spray } from './spray.js';
import { watercolor } from './watercolor.js';

export const builtIn = { bristle, charcoal, ink, marker, pen, pencil, spray, watercolor };
