import { boxOptions } from '../options/box.js';
import { boxElement } from './box-element.js';

/**
 * Gives its content smooth corners. Style it as you would a `div`.
 *
 * @tag squircle-box
 * @slot - The content.
 */
export class SquircleBox extends boxElement({ table: boxOptions }) {}
