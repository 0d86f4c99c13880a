import { brushOptions } from './brush.js';
import { routeOptions } from './route.js';
import type { Values } from './table.js';

export const arrowOptions = { ...brushOptions, ...routeOptions };

export type ArrowValues = Values<typeof arrowOptions>;
