import { expect } from 'chai';
import { css, html } from 'lit';
import { BrushBorder, SquircleBox, SquirclePopover } from '../../dist/index.js';
import { eventually, frames, screenshot, show } from '../support/stage.js';

const [WHITE, BLUE, LIME] = [
  [255, 255, 255],
  [0, 0, 255],
  [0, 255, 0],
];
const FILL = css`
  :host {
    width: 200px;
    height: 100px;
    background: #00f;
    border-radius: 40px;
  }
`;

let count = 0;
function defined(element) {
  customElements.define(`my-tag-${++count}`, element);
  return (attributes = '', content = '') =>
    show(`<my-tag-${count} id=own ${attributes}>${content}</my-tag-${count}>`);
}

describe('a subclass', () => {
  for (const Base of [SquircleBox, BrushBorder]) {
    it(`of ${Base.name} keeps its static styles, which beat the defaults`, async () => {
      const { own } = await defined(
        class extends Base {
          static styles = FILL;
        },
      )();
      own.smoothing = 1;
      own.parentNode.append(own);
      const { at } = await screenshot();
      expect([at(100, 50), at(6, 6)]).to.eql([BLUE, WHITE]);
    });
  }

  it('keeps a sheet that it adopts later', async () => {
    const { own } = await defined(class extends SquircleBox {})();
    own.shadowRoot.adoptedStyleSheets = [...own.shadowRoot.adoptedStyleSheets, FILL.styleSheet];
    own.shape = 'bevel';
    const { at } = await screenshot();
    expect([at(100, 50), at(16, 16)]).to.eql([BLUE, WHITE]);
  });

  it('sees options in changedProperties, beside its own properties', async () => {
    const seen = [];
    const { own } = await defined(
      class extends SquircleBox {
        static properties = { label: {} };
        updated(changed) {
          seen.push(Object.fromEntries(changed));
        }
      },
    )('radius=8');
    own.radius = 24;
    await own.updateComplete;
    own.setAttribute('data-border-width', '2');
    own.setAttribute('label', 'New');
    await own.updateComplete;
    expect(seen).to.eql([{ radius: undefined }, { radius: 8 }, { borderWidth: undefined, label: undefined }]);
  });

  it('renders its own template round the children, with layers too', async () => {
    const { own, child, title } = await defined(
      class extends SquircleBox {
        static styles = [
          FILL,
          css`
            .top {
              height: 30px;
              margin: 0 40px;
              background: #0f0;
            }
          `,
        ];
        render() {
          return html`<div class="top"><slot name="title"></slot></div>
            <slot></slot>
            <div>End</div>`;
        }
      },
    )(
      'points="0 0, 100% 0, 50% 100%" radius=0',
      '<div id=child style="height:20px"></div><div id=title slot=title></div>',
    );
    await eventually(async () => expect((await screenshot()).at(10, 90)).to.eql(WHITE));
    const { at } = await screenshot();
    expect([at(100, 15), at(100, 80)]).to.eql([LIME, BLUE]);
    const tops = [title, child, own.shadowRoot.querySelector('slot+div:not([id])')].map(
      (one) => one.getBoundingClientRect().top,
    );
    expect(tops).to.eql([0, 30, 50]);
  });

  it('of the popover still opens when it overrides updated()', async () => {
    const seen = [];
    const { own } = await defined(
      class extends SquirclePopover {
        updated(changed) {
          seen.push(...changed.keys());
        }
      },
    )('', 'Tip');
    own.anchor = own.parentNode;
    own.open = true;
    await frames();
    expect([own.matches(':popover-open'), seen]).to.eql([true, ['anchor', 'open']]);
  });
});
