import { render } from 'lit';
import '../src/auto.js';
import '../src/index.js';
import { listenForUndo } from './controls/undo.js';
import { page } from './page/page.js';
import { followTheme } from './page/theme.js';
import { watch } from './state/store.js';

followTheme();
listenForUndo();
watch((state) => render(page(state), document.body));
