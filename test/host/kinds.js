// Each kind of paint, on a tag and on an existing element. Plain data, so that a page test can send it to its page.

/** Each kind paints in a colour that nothing else on the page has. */
export const COLORS = { box: '#f00', stroke: '#00f', fill: '#0f0', annotation: '#f0f' };

/** The parent has a background, so that ink which drops behind its element is lost from the picture. */
export const STYLE = `<style>
  #parent { display: flow-root; box-sizing: border-box; width: 300px; height: 180px; padding: 40px; background: #eee }
  #subject { font: 20px/30px monospace; color: #000 }
  #subject:not(span) { display: block; width: 200px; height: 90px; padding: 0; background: #fff }
  button#subject { border: 0 }
</style>`;

const BOX = { shape: 'bevel', radius: 24, border: { width: 4, color: COLORS.box } };
const STROKE = { brush: 'ink', thickness: 6, seed: 1, color: COLORS.stroke };
const FILL = { ...STROKE, color: '#000', fill: 'hatch', fillColor: COLORS.fill };
const MARK = { seed: 1, strokeWidth: 3, animate: false, color: COLORS.annotation };

const BOX_TAG = `shape=bevel radius=24 border-width=4 border-color=${COLORS.box}`;
const STROKE_TAG = `brush=ink thickness=6 seed=1 color=${COLORS.stroke}`;
const FILL_TAG = `brush=ink thickness=6 seed=1 color=#000 fill=hatch fill-color=${COLORS.fill}`;
const HIGHLIGHT_TAG = `brush=highlighter mark=highlight seed=1 color=${COLORS.annotation}`;
const CONTAINED = 'style="content-visibility:auto"';

const element = (tag, attributes = '') => `<${tag} id=subject ${attributes}>Some words</${tag}>`;

/** `html` holds `#subject`. A script then gives it `config` by a `Kit`, or `annotation` by `annotate`. */
export const KINDS = {
  'a box on a tag': { html: element('squircle-box', BOX_TAG), color: COLORS.box },
  'a box on a div': { html: element('div'), config: BOX, color: COLORS.box },
  'a box on a button': { html: element('button'), config: BOX, color: COLORS.box },
  'a stroke on a tag': { html: element('brush-border', STROKE_TAG), color: COLORS.stroke },
  'a stroke on a div': { html: element('div'), config: STROKE, color: COLORS.stroke },
  'a stroke on a button': { html: element('button'), config: STROKE, color: COLORS.stroke },
  'a stroke on a tag with content-visibility': {
    html: element('brush-border', `${STROKE_TAG} ${CONTAINED}`),
    color: COLORS.stroke,
  },
  'a stroke on a div with content-visibility': {
    html: element('div', CONTAINED),
    config: STROKE,
    color: COLORS.stroke,
  },
  'a fill on a tag': { html: element('brush-border', FILL_TAG), color: COLORS.fill },
  'a fill on a div': { html: element('div'), config: FILL, color: COLORS.fill },
  'a highlight on a tag': { html: element('brush-border', HIGHLIGHT_TAG), color: COLORS.annotation },
  'a highlight annotation on a span': {
    html: element('span'),
    annotation: { ...MARK, type: 'highlight' },
    color: COLORS.annotation,
  },
  'a box annotation on a div': {
    html: element('div'),
    annotation: { ...MARK, type: 'box' },
    color: COLORS.annotation,
  },
  'a box annotation on a button': {
    html: element('button'),
    annotation: { ...MARK, type: 'box' },
    color: COLORS.annotation,
  },
  'a box annotation on a canvas, which holds no child': {
    html: element('canvas'),
    annotation: { ...MARK, type: 'box' },
    color: COLORS.annotation,
  },
  'a box annotation on a tag': {
    html: element('squircle-box'),
    annotation: { ...MARK, type: 'box' },
    color: COLORS.annotation,
  },
};

/** How many pixels of an image are tinted with `color`, which is one of `COLORS`. */
export function pixelsIn({ data }, color) {
  const [full, empty] = ['f', '0'].map((digit) =>
    [0, 1, 2].filter((channel) => color[channel + 1] === digit),
  );
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    if (full.every((high) => empty.every((low) => data[i + high] - data[i + low] > 40))) count++;
  }
  return count;
}
