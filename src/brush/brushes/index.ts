import type { BuiltInName } from '../names.js';
import type { BrushData } from '../types.js';
import { bristle } from './bristle.js';
import { chalk } from './chalk.js';
import { charcoal } from './charcoal.js';
import { coloredPencil } from './colored-pencil.js';
import { crayon } from './crayon.js';
import { gouache } from './gouache.js';
import { highlighter } from './highlighter.js';
import { impasto } from './impasto.js';
import { ink } from './ink.js';
import { leaves } from './leaves.js';
import { letterpress } from './letterpress.js';
import { marker } from './marker.js';
import { monoline } from './monoline.js';
import { neon } from './neon.js';
import { nib } from './nib.js';
import { oilPastel } from './oil-pastel.js';
import { pen } from './pen.js';
import { pencil } from './pencil.js';
import { rope } from './rope.js';
import { splatter } from './splatter.js';
import { sponge } from './sponge.js';
import { spray } from './spray.js';
import { stars } from './stars.js';
import { stitch } from './stitch.js';
import { sumi } from './sumi.js';
import { watercolor } from './watercolor.js';

export const builtIn: Record<BuiltInName, BrushData> = {
  bristle,
  charcoal,
  ink,
  marker,
  pen,
  pencil,
  spray,
  watercolor,
  crayon,
  chalk,
  'oil-pastel': oilPastel,
  nib,
  sumi,
  highlighter,
  neon,
  stitch,
  monoline,
  'colored-pencil': coloredPencil,
  gouache,
  impasto,
  sponge,
  splatter,
  letterpress,
  rope,
  leaves,
  stars,
};
