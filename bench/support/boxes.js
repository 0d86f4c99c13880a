// The scenes of boxes, and our own contenders in them.
const BOX = '.box{display:block;box-sizing:border-box;background:#2a6;border-radius:10px}';
export const scenes = {
  plain: {
    count: 1000,
    width: 64,
    height: 44,
    gap: 2,
    frames: 10,
    viewport: { width: 2650, height: 1160 },
    css: BOX,
  },
  bordered: {
    count: 300,
    width: 90,
    height: 60,
    gap: 14,
    frames: 10,
    viewport: { width: 2100, height: 1140 },
    css: `${BOX}.box{border:1px solid #113;box-shadow:0 2px 6px #0006}`,
  },
};

/** A contender that adds `<tag class="box">`. `first` is run once, and `each` on every `element`. */
export const boxes = ({ scripts, tag = 'div', css = '', first = '', each = '' }) => ({
  scripts,
  setup: `() => {
    document.head.appendChild(document.createElement('style')).textContent = '.box{${css}}';
    ${first};
    return (stage) => {
      const element = stage.appendChild(Object.assign(document.createElement('${tag}'), { className: 'box' }));
      ${each};
      return { element };
    };
  }`,
});

export const ours = boxes({ scripts: ['dist/squircle-brush.js'], tag: 'squircle-box' });
// Corners this small need no clip at 1x. Naming the tier shows what larger ones cost.
export const clipped = boxes({
  scripts: ours.scripts,
  tag: 'squircle-box',
  each: 'element.tier = "clippath"',
});
