// What a selector styles: an element, which can be shaped, or a pseudo-element, which cannot.
import { selectorsIn } from '../../../page/styles/nesting.js';
import { blankOpaque } from './statements.js';

export type Subject = 'element' | 'pseudo-element';

/** A selector that reaches an element of another tree than its sheet's. */
export const CROSSES_TREES = /:host|::slotted|::part/;

const NEVER = ':not(*) ';

const subjectOf = (selector: string): Subject =>
  /::(?!part\(|slotted\()/.test(blankOpaque(selector)) ? 'pseudo-element' : 'element';

export const subjectsOf = (list: string): Set<Subject> => new Set(selectorsIn(list).map(subjectOf));

/** The list, in which the selectors of one kind of subject match nothing. Specificity is kept. */
export const excluding = (list: string, subject: Subject): string =>
  selectorsIn(list)
    .map((selector) =>
      subjectOf(selector) === subject && !selector.startsWith(NEVER) ? NEVER + selector : selector,
    )
    .join(', ');
