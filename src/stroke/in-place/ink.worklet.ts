import { definePaint } from '../../page/define-paint.js';
import { ink } from './ink.js';

definePaint('brush-ink', '--inking', (context, size, text) => ink(context, size, JSON.parse(text)));
