import { html, type TemplateResult } from 'lit';
import type { Outline, Point } from '../../src/geometry/outline.js';
import { toPathData } from '../../src/geometry/path-text.js';
import { outlineOf } from '../../src/geometry/shape.js';
import { move } from '../../src/geometry/vector.js';
import { numberField } from '../controls/field.js';
import { segments } from '../controls/segments.js';
import { update } from '../state/store.js';
import { spaced, teethOf, type Tooth } from './comb.js';

const RADIUS = 200;
const TOOTH = 72; // Its length where the curve bends as the circle does.
const TOOTH_GAP = 7;
const STOPS = { '0.0': 'Circle', '0.6': 'iOS', '1.0': 'Smoothest' };

const outlineAt = (smoothing: number): Outline =>
  outlineOf({ width: 2000, height: 2000, radii: Array(4).fill([RADIUS, RADIUS]), smoothing });

const tip = ({ root, bend }: Tooth): Point => move(root, bend, TOOTH * RADIUS);
const line = (points: Point[]): string =>
  `M${points.map((point) => point.map((n) => n.toFixed(1))).join('L')}`;

/** The arc, and its comb: a band that starts and stops at full height. */
const OUTER = RADIUS + TOOTH;
const CIRCLE = `M0 600V${RADIUS}A${RADIUS} ${RADIUS} 0 0 1 ${RADIUS} 0H600`;
const CIRCLE_COMB = `M0 ${RADIUS}H${-TOOTH}A${OUTER} ${OUTER} 0 0 1 ${RADIUS} ${-TOOTH}V0`;

function drawing(smoothing: number): TemplateResult {
  const outline = outlineAt(smoothing);
  const teeth = teethOf(outline[0]);
  const comb = spaced(teeth, TOOTH_GAP).map((tooth) => line([tooth.root, tip(tooth)]));
  return html`<svg
    viewBox="-150 -140 720 580"
    preserveAspectRatio="xMinYMin slice"
    role="img"
    aria-label="A corner with smoothing ${smoothing} and its curvature comb, over a circular corner"
  >
    <path class="body" d=${toPathData(outline)} />
    <path class="comb" d=${comb.join('')} />
    <path class="crest" d=${line([teeth[0].root, ...teeth.map(tip), teeth.at(-1)!.root])} />
    <path class="edge" d=${toPathData(outline)} />
    <path class="circle" d="${CIRCLE}${CIRCLE_COMB}" />
    <circle class="guide" cx=${RADIUS} cy=${RADIUS} r=${RADIUS} />
    <path class="guide" d="M0 ${RADIUS}H${RADIUS}V0" />
  </svg>`;
}

export function cornerView(smoothing: number): TemplateResult {
  const set = (smoothing: number): void => update({ smoothing });
  const stop = Object.keys(STOPS).find((stop) => +stop === smoothing) ?? '';
  return html`<squircle-box class="sheet corner">
    ${drawing(smoothing)}
    <div class="notes">
      <p>
        Each tooth of the comb is as long as the edge is curved there. A circular corner goes from straight to
        fully bent in one step, and the eye catches the joint. Smoothing eases into the turn, and bends a
        little harder to make up for it.
      </p>
      <ul class="legend">
        <li class="smooth">Smoothed corner and its comb</li>
        <li class="round">Circular corner and its comb</li>
      </ul>
      ${segments('Smoothing stops', STOPS, stop, (stop) => set(+stop))}
      ${numberField('smoothing', smoothing, [0, 1, 0.01], set)}
      <div class="pair">
        <figure>
          <div></div>
          <figcaption><code>border-radius</code></figcaption>
        </figure>
        <figure>
          <squircle-box .smoothing=${smoothing}></squircle-box>
          <figcaption><code>squircle-box</code></figcaption>
        </figure>
      </div>
    </div>
  </squircle-box>`;
}
