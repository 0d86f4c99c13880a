import { clippath } from './clip/clippath.js';
import { fallback } from './radius/fallback.js';
import { houdini } from './layers/houdini.js';
import { native } from './native/native.js';
import type { Tiers } from './tier.js';

/** The tiers for an element that can hold layers. */
export const layeredTiers: Tiers = { native, houdini, clippath, fallback };
