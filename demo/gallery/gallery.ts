import { html, type TemplateResult } from 'lit';
import { icon, type IconName } from '../page/icons.js';
import { dropZone } from './drop-zone.js';

const APPS: IconName[] = ['sun', 'chat', 'music', 'moon', 'leaf', 'bolt', 'pen', 'heart'];

const BUBBLE = '0 0, 100% 0, 100% 78%, 57% 78%, 50% 100%, 43% 78%, 0 78%';

const apps = APPS.map(
  (name) => html`<squircle-box class="app ${name}" radius="23%">${icon(name)}</squircle-box>`,
);

const card = html`<squircle-box class="postcard">
  <div class="view">
    <svg viewBox="0 0 300 220" preserveAspectRatio="xMidYMax slice" aria-hidden="true">
      <circle cx="196" cy="112" r="36" fill="#fff3c9" />
      <path d="M0 138c50-42 84-36 130-6s100 22 170-14v102H0z" fill="#e8604c" />
      <path d="M0 176c70 8 96-34 160-26s84 30 140 14v56H0z" fill="#a92c58" />
      <path d="M0 182c60-14 110 4 160 14s96 0 140-8v32H0z" fill="#3b1f56" />
    </svg>
  </div>
  <div class="story">
    <h3>Three days in the dunes</h3>
    <p>The picture is clipped to the curve, and the shadow follows it.</p>
  </div>
</squircle-box>`;

const buttons = html`<button class="button primary" data-squircle>Continue</button>
  <button class="button" data-squircle>Not now</button>
  <button class="button sketched" data-brush="ink" data-brush-thickness="2.5" data-brush-seed="3">
    Sign it
  </button>
  <button class="button sketched" data-brush="pencil" data-brush-passes="3">Sketch it</button>`;

const inputs = html`<label>Email <input type="email" data-squircle placeholder="you@example.com" /></label>
  <label
    >Note <brush-border brush="pen" seed="5"><input type="text" value="Buy more paper" /></brush-border
  ></label>`;

const avatars = html`<div class="stack">
    ${['A', 'B', 'C', '+5'].map((initials) => html`<squircle-box radius="36%">${initials}</squircle-box>`)}
  </div>
  <brush-border
    brush="ink"
    thickness="3.5"
    radius="38%"
    color="linear-gradient(45deg, #ff9f1c, #e8357f, #7a4fe0)"
  >
    <squircle-box radius="36%">You</squircle-box>
  </brush-border>`;

const popovers = html`<brush-border
    class="bubble"
    brush="ink"
    thickness="3"
    radius="14"
    points=${BUBBLE}
    seed="6"
  >
    Go on, try both.
  </brush-border>
  <button id="tip-anchor" class="button" data-squircle>Hover</button>
  <squircle-popover for="tip-anchor" class="tip" placement="bottom" arrow
    >The arrow is part of the outline</squircle-popover
  >
  <button id="note-anchor" class="button" data-squircle>Click</button>
  <squircle-popover
    for="note-anchor"
    class="note"
    placement="bottom"
    trigger="click"
    brush="ink"
    thickness="3"
    arrow
    arrow-size="14"
    distance="22"
    aria-label="A note"
  >
    One stroke, arrow and all
  </squircle-popover>`;

const underlines = html`<p>
  Underline
  <brush-border brush="ink" sides="bottom" thickness="3" color="var(--accent)">what matters</brush-border>,
  ring
  <brush-border class="ring" brush="pen" mark="circle" color="var(--blue)" seed="2">a word</brush-border>,
  <brush-border brush="pencil" mark="strike-through">think again</brush-border>, or highlight
  <brush-border brush="highlighter" mark="highlight" color="#ffb800"
    >any phrase, even one that wraps onto the next line</brush-border
  >.
</p>`;

const tile = (name: string, title: string, hint: string, content: unknown): TemplateResult =>
  html`<squircle-box class="sheet tile ${name}">
    <div class="exhibit">${content}</div>
    <p class="caption"><strong>${title}</strong> <code>${hint}</code></p>
  </squircle-box>`;

export const gallery = html`<div class="tiles">
  ${[
    tile('apps', 'App icons', 'radius="23%"', apps),
    tile('buttons', 'Buttons', 'data-squircle', buttons),
    tile('card', 'Cards', 'overflow: hidden', card),
    tile('inputs', 'Inputs', 'brush="pen"', inputs),
    tile('zone', 'Drop zone', 'border-dash="9 7"', dropZone),
    tile('underlines', 'Marks', 'mark="circle"', underlines),
    tile('avatars', 'Avatars', 'radius="36%"', avatars),
    tile('popovers', 'Popovers', 'arrow', popovers),
  ]}
</div>`;
