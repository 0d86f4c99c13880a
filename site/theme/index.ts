import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import ExampleFrame from './ExampleFrame.vue';
import FrontPage from './FrontPage.vue';
import InlineExample from './InlineExample.vue';
import 'squircle-brush/fallback.css';
import './manual.css';
import './front-page.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }): void {
    app
      .component('ExampleFrame', ExampleFrame)
      .component('FrontPage', FrontPage)
      .component('InlineExample', InlineExample);
  },
} satisfies Theme;
