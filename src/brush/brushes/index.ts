export { pencil } from './pencil.js';
export { pen } from './pen.js';
export { ink } from './ink.js';
export { marker } from './marker.js';
export { charcoal } from './charcoal.js';
export { spray } from './spray.js';
export { bristle } from './bristle.js';
export { watercolor } from './watercolor.js';
