// From a change of the DOM to the features that it changes.
import { isElement } from '../ancestry.js';
import { differences } from '../differences.js';
import { INHERITED, OPTION, seenDeclarations } from './declarations.js';
import type { SelectorIndex } from './selector-index.js';
import type { SheetReader } from './sheet-reader.js';
import type { Watchers } from './watchers.js';

/** What is known of a document's styles, and where changes to them are reported. */
export interface Styles {
  readonly index: SelectorIndex;
  readonly sheets: SheetReader;
  readonly watchers: Watchers;
  /** A feature may have changed at `node`. */
  report(feature: string, node: Node | null): void;
}

/** A custom property counts only if something that is painted may rest on it. */
function counts({ sheets, index }: Styles, declaration: string): boolean {
  const [name] = declaration.split(/[^\w-]/);
  return !name.startsWith('--') || OPTION.test(name) || sheets.variables.has(name) || index.dependsOnAnything;
}

/** Returns whether a box may look different for it. */
function onAttribute(styles: Styles, element: Element, name: string, before: string): boolean {
  const now = element.getAttribute(name) ?? '';
  if (now === before && now) return false;
  // It may have turned a whole sheet on or off, or the page dark.
  if ('sheet' in element || (element as HTMLMetaElement).name === 'color-scheme')
    styles.watchers.restyled(element.getRootNode(), true);
  const features = [`[${name}`];
  if (name === 'class' || name === 'id') {
    const words = differences(before.match(/\S+/g) ?? [], now.match(/\S+/g) ?? []);
    features.push(...words.map((word) => (name === 'id' ? '#' : '.') + CSS.escape(word)));
  }
  if (name !== 'style') features.push('[any');
  for (const feature of features) styles.report(feature, element);
  if (name !== 'style') return name === 'slot' || features.some((one) => styles.index.dependentsOf(one));

  const [old, fresh] = [before, now].map((text) => seenDeclarations(text).map((one) => one.trim()));
  const changed = differences(old, fresh).filter((declaration) => counts(styles, declaration));
  if (changed.length) styles.watchers.restyled(element, INHERITED.test(changed.join(';')));
  return changed.length > 0;
}

/** Reports the features that `record` may have changed. Returns whether it changed more than text and placement. */
export function onMutation(styles: Styles, record: MutationRecord): boolean {
  const { target, attributeName, oldValue, addedNodes, removedNodes } = record;
  if (attributeName) {
    const isSeen = onAttribute(styles, target as Element, attributeName, oldValue ?? '');
    if (isSeen && target.parentNode) styles.watchers.contentChanged(target.parentNode);
    return isSeen || attributeName !== 'style';
  }
  const parent = isElement(target) ? target : target.parentNode;
  // Text that replaces text leaves its parent as full as it was.
  const mayFillOrEmpty =
    record.type === 'childList'
      ? !addedNodes.length !== !removedNodes.length
      : !oldValue || !target.nodeValue;
  if (mayFillOrEmpty) styles.report(':empty', parent);
  if (![...addedNodes, ...removedNodes].some(isElement)) return parent?.nodeName === 'STYLE';

  styles.watchers.contentChanged(target);
  styles.report(':has', target);
  styles.report('~', target);
  const [previous, next] = [record.previousSibling, record.nextSibling] as (Text | null)[];
  styles.report('+', isElement(previous as Node) ? previous : (previous?.previousElementSibling ?? null));
  styles.report('+', isElement(next as Node) ? next : (next?.nextElementSibling ?? null));
  return true;
}
