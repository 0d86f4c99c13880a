// From a change of the DOM to the features that it changes.
import { ancestryOf, isElement } from './ancestry.js';
import { dependents, dependentsOf } from './dependents.js';
import { differences, INHERITED, OPTION, seenDeclarations, variables } from './style-rules.js';
import { restyled, watcherOf } from './watchers.js';

export type Report = (feature: string, node: Node | null) => void;

/** What a box holds has changed. */
function contentChanged(parent: Node): void {
  for (const node of ancestryOf(parent)) {
    const watcher = watcherOf(node);
    if (node === parent || watcher?.inspects) watcher?.invalidate();
  }
}

/** A custom property counts only if something that is painted may rest on it. */
function counts(declaration: string): boolean {
  const [name] = declaration.split(/[^\w-]/);
  return !name.startsWith('--') || OPTION.test(name) || variables.has(name) || dependents.has('[any');
}

/** Returns whether a box may look different for it. */
function onAttribute(element: Element, name: string, before: string, report: Report): boolean {
  const now = element.getAttribute(name) ?? '';
  if (now === before && now) return false;
  // It may have turned a whole sheet on or off, or the page dark.
  if ('sheet' in element || (element as HTMLMetaElement).name === 'color-scheme')
    restyled(element.getRootNode(), true);
  const features = [`[${name}`];
  if (name === 'class' || name === 'id') {
    const words = differences(before.match(/\S+/g) ?? [], now.match(/\S+/g) ?? []);
    features.push(...words.map((word) => (name === 'id' ? '#' : '.') + CSS.escape(word)));
  }
  if (name !== 'style') features.push('[any');
  for (const feature of features) report(feature, element);
  if (name !== 'style') return name === 'slot' || features.some(dependentsOf);

  const [old, fresh] = [before, now].map((text) => seenDeclarations(text).map((one) => one.trim()));
  const changed = differences(old, fresh).filter(counts).join(';');
  if (changed) restyled(element, INHERITED.test(changed));
  return Boolean(changed);
}

/** Reports the features that `record` may have changed. Returns whether it changed more than text and placement. */
export function onMutation(record: MutationRecord, report: Report): boolean {
  const { target, attributeName, oldValue, addedNodes, removedNodes } = record;
  if (attributeName) {
    const seen = onAttribute(target as Element, attributeName, oldValue ?? '', report);
    if (seen && target.parentNode) contentChanged(target.parentNode);
    return seen || attributeName !== 'style';
  }
  const parent = isElement(target) ? target : target.parentNode;
  // Text that replaces text leaves its parent as full as it was.
  if (
    record.type === 'childList' ? !addedNodes.length !== !removedNodes.length : !oldValue || !target.nodeValue
  )
    report(':empty', parent);
  if (![...addedNodes, ...removedNodes].some(isElement)) return parent?.nodeName === 'STYLE';

  contentChanged(target);
  report(':has', target);
  report('~', target);
  const { previousSibling: previous, nextSibling: next } = record;
  report('+', isElement(previous) ? previous : ((previous as Text | null)?.previousElementSibling ?? null));
  report('+', isElement(next) ? next : ((next as Text | null)?.nextElementSibling ?? null));
  return true;
}
