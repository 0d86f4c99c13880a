// Each case is `[css, markup]`. `.card` is the box under test, and starts as 120 by 80 with a 32px radius.
const card = (content = '', attributes = '') => `<card class="card" ${attributes}>${content}</card>`;
const block = (css, content = '') => `<div style="background:#c25;${css}">${content}</div>`;
const CLIPPED = '.card{border:2px solid #113;overflow:hidden}';
const SOFT = '.card{overflow:hidden;box-shadow:0 2px 8px #0006}';
const GRADIENT = '.card{background:linear-gradient(#2a6,#26a)}';
const menu = block('position:absolute;z-index:1000;top:50px;left:30px;width:60px;height:70px');
const modal = block('position:fixed;z-index:20;inset:20px 10px 60px 60px');
const backdrop = '<div style="position:fixed;z-index:10;inset:0;background:#0008"></div>';
const GLOW =
  '.card{position:relative}.card::before{content:"";position:absolute;z-index:-1;inset:-8px;background:gold}';
const cover = block('height:100%');

export const cases = {
  'a menu over the next card': ['.card{position:relative}', card(menu) + card()],
  'a menu in a gradient card': [`${GRADIENT}.card{position:relative}`, card(menu) + card()],
  'a modal over a backdrop': ['', card(modal) + backdrop],
  'a modal in a clipped card': ['.card{overflow:hidden}', card(modal) + backdrop],
  'a modal in a clipped card with a shadow': [SOFT, card(modal) + backdrop],
  'a list marker': [`${GRADIENT}.card{display:list-item;margin-left:30px;font-size:24px}`, card('a')],
  'no box of its own': [`${GRADIENT}.card{display:contents;border:3px solid}`, card('a')],
  'children with depth': [
    `${GRADIENT}.card{border:2px solid;transform-style:preserve-3d;transform:rotateY(180deg)}`,
    card(block('height:40px;margin:20px;backface-visibility:hidden')),
  ],
  'a glow behind': [GLOW, card()],
  'a glow behind a gradient': [GRADIENT + GLOW, card()],
  'a child that blends with the page': [
    GRADIENT,
    card(block('margin-left:100px;width:50px;height:50px;mix-blend-mode:difference')),
  ],
  'an absolute child of a static box': [
    '.card{position:static;border-radius:6px}',
    card(block('position:absolute;inset:0 0 auto auto;padding:9px')),
  ],
  'an absolute child of a static gradient': [
    `${GRADIENT}.card{position:static}`,
    card(block('position:absolute;inset:0 0 auto auto;padding:9px')),
  ],
  'a sibling pulled over it': ['.card{position:static}', card() + block('margin-top:-20px;height:40px')],
  'a sibling pulled over a clipped box': [
    '.card{position:static;overflow:hidden}',
    card(cover.replace('c25', '25c')) + block('margin-top:-20px;height:40px'),
  ],
  'a badge before a clipped box': [
    '.card{position:static;overflow:hidden}',
    block('position:absolute;padding:20px') + card(cover.replace('c25', '25c')),
  ],
  'an inline ::before': [`${CLIPPED}.card{padding:20px}.card::before{content:"a "}`, card('<span>b</span>')],
  'an inline ::before with a shadow': [
    `${SOFT}.card{padding:20px}.card::before{content:"a "}`,
    card('<span>b</span>'),
  ],
  'an absolute ::before': [
    `${CLIPPED}.card{position:relative}.card::before{content:"";position:absolute;inset:-9px 50% 30px -9px;background:gold}`,
    card(),
  ],
  'a flex gap after ::before': [
    `${CLIPPED}.card{display:flex;gap:20px}.card::before{content:"";width:30px;background:gold}`,
    card(block('width:30px')),
  ],
  'a fixed child of a clipped card': [CLIPPED, card(modal)],
  'a fixed child of a small radius': [`${CLIPPED}.card{border-radius:4px}`, card(modal)],
  'a cover at a fraction of a pixel': [
    `${CLIPPED}.card{margin-top:.6px;height:80.6px;background:#fff}`,
    card(cover),
  ],
  'a cover under a shadow': [`${SOFT}.card{margin-top:.4px;height:80.4px}`, card(cover)],
  'an arrow that inherits the background': [
    '.card::after{content:"";display:block;margin:70px 50px;padding:15px;background:inherit}',
    card(),
  ],
  'an arrow that inherits a gradient': [
    `${GRADIENT}.card::after{content:"";display:block;margin:70px 50px;padding:15px;background:inherit}`,
    card(),
  ],
  'a child that inherits the border': [
    '.card{border:3px solid #113;box-shadow:0 6px #fa0}',
    card('<div style="margin:20px;height:20px;border:inherit"></div>'),
  ],
  'a child that inherits the shadow': [
    '.card{box-shadow:0 6px #fa0}.heir{margin:20px;height:20px;box-shadow:inherit}',
    card('<div class="heir"></div>'),
  ],
  'an overlay that inherits the radius': ['', card(block('height:100%;border-radius:inherit'))],
  'an ::after that inherits the radius': [
    '.card::after{content:"";display:block;height:100%;border-radius:inherit;background:#c25}',
    card(),
  ],
  'content-visibility': [
    '.card{content-visibility:auto;border:3px solid #113;box-shadow:0 8px #fa0}',
    card(cover),
  ],
  'paint containment': [`${GRADIENT}.card{contain:paint;box-shadow:0 8px #fa0}`, card()],
  'a drop shadow': ['.card{filter:drop-shadow(0 40px 0 #113)}', card()],
  'a drop shadow of a clipped box': ['.card{overflow:hidden;filter:drop-shadow(0 40px 0 #113)}', card(cover)],
  'a clip of its own': ['.card{overflow:hidden;clip-path:inset(0 30px 0 0)}', card(cover)],
  'an important radius': ['.card{border-radius:32px!important}', card()],
  'an important shadow': ['.card{box-shadow:0 20px #0008!important}', card()],
  'a child with a slot': [
    '',
    card(block('height:20px', '').replace('<div', '<div slot="title"') + block('margin:9px;height:20px')),
  ],
  columns: [
    '.flow{columns:2;height:70px;width:170px}.card{width:auto;height:130px;border:2px solid #113}',
    `<div class="flow">${card()}</div>`,
  ],
  'a scroller': [
    '.card{overflow:auto;scrollbar-width:none;box-shadow:0 2px 8px #0006}',
    card(block('height:300px;margin:0 30px')),
  ],
  'hidden with a visible child': [
    '.card{visibility:hidden;border:3px solid}',
    card(block('visibility:visible;height:20px')),
  ],
};
