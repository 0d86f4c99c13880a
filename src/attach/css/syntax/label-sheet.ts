// Rewrites a sheet's text so that a browser keeps a numbered label wherever it would drop a corner declaration.
import { type Declaration, maySetShapes, parseDeclaration } from './declarations.js';
import { statementsIn, withoutComments } from './statements.js';

/** With a number after it, this is the name of a custom property, or the type selector of an empty rule. */
export const LABEL = '--squircle-brush-label-';

export interface LabelledSheet {
  text: string;
  /** By the number of the custom property that stands for each. */
  declarations: Declaration[];
  /** What each `@supports` on a corner holds, as it was written, by the number of the empty rule that is put first in it. */
  bodies: string[];
  /** The `@import` statements that test for a corner property. The text has none, since a constructed sheet refuses them. */
  imports: string[];
}

export function labelSheet(source: string): LabelledSheet {
  const sheet: LabelledSheet = { text: '', declarations: [], bodies: [], imports: [] };
  /** For each block that is open, what to do with the index of its end. */
  const open: (((end: number) => void) | undefined)[] = [];
  let copied = 0;
  function replace(start: number, end: number, text: string): void {
    sheet.text += source.slice(copied, start) + text;
    copied = end;
  }

  for (const { start, end, terminator } of statementsIn(source)) {
    const statement = source.slice(start, end);
    const mentions = maySetShapes(statement);
    if (terminator === '{' && mentions && /^\s*@supports/i.test(withoutComments(statement))) {
      const number = sheet.bodies.push('') - 1;
      replace(end + 1, end + 1, `${LABEL}${number}{}`);
      open.push((close) => (sheet.bodies[number] = source.slice(end + 1, close)));
    } else if (terminator === '{') {
      open.push(undefined);
    } else if (open.length) {
      const labels = (mentions ? parseDeclaration(statement) : []).map(
        (declaration) => `${LABEL}${sheet.declarations.push(declaration) - 1}:0`,
      );
      // `all` stays, since the page's own rule has it.
      const kept = labels.length && /^\s*all/i.test(withoutComments(statement)) ? [statement] : [];
      if (labels.length) replace(start, end, [...labels, ...kept].join(';'));
      if (terminator === '}') open.pop()?.(end);
    } else if (/^\s*@import/i.test(withoutComments(statement))) {
      if (mentions && /supports\(/i.test(statement)) sheet.imports.push(statement);
      replace(start, end + 1, '');
    }
  }
  for (const close of open) close?.(source.length);
  replace(source.length, source.length, '');
  return sheet;
}
