import { html } from 'lit';
import { STAR } from '../workbench/presets.js';
import { icon } from './icons.js';

const collage = html`<div class="collage" aria-hidden="true">
  <brush-border
    class="wash"
    brush="watercolor"
    radius="26%"
    seed="3"
    draw="load"
    duration="1400"
  ></brush-border>
  <squircle-box class="ember" radius="27%" smoothing="0.85"></squircle-box>
  <brush-border
    class="coal"
    brush="charcoal"
    radius="27%"
    seed="5"
    draw="load"
    duration="1800"
  ></brush-border>
  <squircle-box class="night" radius="28%" smoothing="0.8">${icon('moon')}</squircle-box>
  <brush-border
    class="star"
    brush="ink"
    points=${STAR}
    radius="6"
    seed="2"
    draw="load"
    duration="1100"
  ></brush-border>
  <brush-border
    class="sweep"
    brush="bristle"
    radius="30%"
    seed="9"
    draw="load"
    duration="1600"
  ></brush-border>
</div>`;

export const hero = html`<div class="hero">
  <div>
    <h1>
      Smooth corners,<br />
      <brush-border brush="ink" sides="bottom" seed="4" draw="load"><em>drawn</em></brush-border> edges.
    </h1>
    <p>
      Web components for iOS-style squircles and borders in pencil, ink or watercolour. Style them with
      ordinary CSS, and get the same picture in Chrome, Firefox and Safari.
    </p>
    <div class="toolbar">
      <a class="button primary" data-squircle href="#playground">Open the playground ${icon('arrow')}</a>
      <a class="button" data-squircle href="#studio">Make a brush</a>
    </div>
  </div>
  ${collage}
</div>`;
