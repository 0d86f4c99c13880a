import { render } from 'lit';
import '../src/auto.js';
import '../src/index.js';
import { page } from './page/page.js';
import { watch } from './state/store.js';

watch((state) => {
  document.documentElement.dataset.theme = state.theme;
  render(page(state), document.body);
});
