// No event and no observer tells of an edit through the CSSOM, so its methods and setters are wrapped.
import type { CurrentListener, Root, RuleParent } from './listener.js';
import type { Sources } from './sources.js';
import { after, wrap } from './wrap.js';

/** In milliseconds: how long after its download a sheet has surely been parsed. */
const PARSING_TIME = 100;

const isFromSheet = (entry: PerformanceEntry): boolean =>
  /css|link|other/.test((entry as PerformanceResourceTiming).initiatorType);

function watchRuleLists(listener: CurrentListener, sources?: Sources): void {
  // No `load` event is raised for an `@import` that a script inserts.
  const downloads = new PerformanceObserver((entries) => {
    if (!entries.getEntries().some(isFromSheet)) return;
    listener()?.sheetsChanged();
    setTimeout(() => listener()?.sheetsChanged(), PARSING_TIME);
  });
  function inserted(rule: CSSRule, text: string): void {
    if (rule instanceof CSSImportRule) downloads.observe({ type: 'resource' });
    sources?.noteEdit(rule, text);
    listener()?.ruleChanged(rule, rule.parentStyleSheet!);
  }
  function insertRule(parent: RuleParent, proceed: () => unknown, text: unknown): unknown {
    sources?.noteRules(parent);
    const index = proceed() as number;
    inserted(parent.cssRules[index], String(text));
    return index;
  }
  function deleteRule(parent: RuleParent, proceed: () => unknown, index = 0): void {
    sources?.noteRules(parent);
    const rule = parent.cssRules.item(index);
    const sheet = rule?.parentStyleSheet;
    proceed();
    if (parent instanceof CSSRule) sources?.noteEdit(parent);
    if (sheet) listener()?.ruleChanged(rule, sheet);
  }

  // Only in Firefox is a style rule a grouping rule.
  for (const type of [CSSStyleSheet, CSSGroupingRule, CSSStyleRule]) {
    wrap<RuleParent>(type, 'insertRule', 'value', insertRule);
    wrap<RuleParent>(type, 'deleteRule', 'value', deleteRule);
  }
  wrap(CSSStyleSheet, 'removeRule', 'value', deleteRule);
  wrap(
    CSSStyleSheet,
    'addRule',
    'value',
    (sheet, proceed, selector: string, block: string, index?: number) => {
      sources?.noteRules(sheet);
      const result = proceed();
      inserted(sheet.cssRules[index ?? sheet.cssRules.length - 1], `${selector}{${block}}`);
      return result;
    },
  );
}

function watchRules(listener: CurrentListener, sources?: Sources): void {
  function edited(rule: CSSRule | null): void {
    if (!rule?.parentStyleSheet) return;
    sources?.noteEdit(rule);
    listener()?.ruleChanged(rule, rule.parentStyleSheet);
  }
  const styleEdited = (style: CSSStyleDeclaration): void => edited(style.parentRule);

  wrap(CSSStyleRule, 'selectorText', 'set', (rule, proceed) => {
    sources?.noteSelector(rule);
    proceed();
    edited(rule);
  });
  after(CSSStyleDeclaration, 'setProperty', 'value', styleEdited);
  after(CSSStyleDeclaration, 'removeProperty', 'value', styleEdited);
  after(CSSStyleDeclaration, 'cssText', 'set', styleEdited);
  // There are too many setters like `style.color` to wrap, but a script must get the declarations first.
  for (const type of [CSSStyleRule, globalThis.CSSNestedDeclarations])
    for (const name of ['style', 'styleMap'])
      after<CSSRule>(type, name, 'get', (rule) => listener()?.ruleExposed(rule));
}

function watchSheets(listener: CurrentListener, sources?: Sources): void {
  function replaced(sheet: CSSStyleSheet, text: unknown): void {
    sources?.noteText(sheet, String(text));
    listener()?.sheetReplaced(sheet);
  }
  after(CSSStyleSheet, 'replaceSync', 'value', replaced);
  wrap(CSSStyleSheet, 'replace', 'value', (sheet, proceed, text: unknown) =>
    (proceed() as Promise<CSSStyleSheet>).then(() => {
      replaced(sheet, text);
      return sheet;
    }),
  );

  for (const type of [StyleSheet, HTMLStyleElement, SVGStyleElement])
    after<object>(type, 'disabled', 'set', () => listener()?.sheetsChanged());
  const mediaChanged = (media: MediaList): void => listener()?.mediaChanged(media);
  after(MediaList, 'mediaText', 'set', mediaChanged);
  after(MediaList, 'appendMedium', 'value', mediaChanged);
  after(MediaList, 'deleteMedium', 'value', mediaChanged);
}

/** The list is an array that a script can change in place, so it is handed out behind a proxy. */
function watchAdoptedSheets(listener: CurrentListener): void {
  const proxies = new WeakMap<object, object>();
  function observed(root: Root, sheets: object): object {
    function changed(succeeded: boolean): boolean {
      listener()?.sheetsChanged(root);
      return succeeded;
    }
    return new Proxy(sheets, {
      set: (target, key, value) => changed(Reflect.set(target, key, value)),
      deleteProperty: (target, key) => changed(Reflect.deleteProperty(target, key)),
    });
  }
  for (const type of [Document, ShadowRoot]) {
    after<Root>(type, 'adoptedStyleSheets', 'set', (root) => listener()?.sheetsChanged(root));
    wrap<Root>(type, 'adoptedStyleSheets', 'get', (root, proceed) => {
      const sheets = proceed() as object;
      if (!proxies.has(sheets)) proxies.set(sheets, observed(root, sheets));
      return proxies.get(sheets);
    });
  }
}

/** `sources` is for a browser that lacks `corner-shape`. */
export function watchCssom(listener: CurrentListener, sources?: Sources): void {
  watchRuleLists(listener, sources);
  watchRules(listener, sources);
  watchSheets(listener, sources);
  watchAdoptedSheets(listener);
}
