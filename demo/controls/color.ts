import { toRgba } from '../../src/stroke/plan/rgba.js';

/** A colour as a picker takes it: six hex digits, with no alpha. */
export function toHex(color: string): string | undefined {
  const channels = toRgba(color)?.slice(0, 3);
  return channels && `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
