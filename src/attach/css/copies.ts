// Keeps, for each root, one constructed sheet that holds only its `corner-shape` declarations, rewritten.
import { ownSheets } from '../../host/sheets.js';
import { OPAQUE, PREFIX, PROPERTIES, rewrite } from './corner-shape.js';
import { extended, type Root, written } from './roots.js';

/** What is kept of each sheet, and of each rule that a script inserted. It is `''` while the sheet's text is on its way. */
const kept = new WeakMap<CSSStyleSheet | CSSRule, string>();
const copies = new WeakMap<Root, [sheet: CSSStyleSheet, text: string]>();

/** The rules with every other declaration left out. Their nesting, layers and conditions stay for the browser to judge. */
function prune(rules: CSSRuleList): string {
  let text = '';
  for (const rule of rules) {
    const { cssText, selectorText, style, cssRules } = rule as CSSStyleRule;
    // With no selector, a scope is the sheet's own parent, and a copy has none.
    if (!cssText.includes(PREFIX) || rule instanceof CSSKeyframesRule || /^@scope ({|to )/.test(cssText))
      continue;
    const names = [...(style ?? [])].filter((name) => PROPERTIES.includes(name));
    const own = names.map(
      (name) => `${name}:${style.getPropertyValue(name)}${style.getPropertyPriority(name) && '!important'};`,
    );
    const body = own.join('') + (cssRules ? prune(cssRules) : '');
    // Declarations that follow a nested rule have neither a selector nor braces.
    text +=
      style && !selectorText ? body : `${selectorText ?? cssText.slice(0, cssText.indexOf('{'))}{${body}}`;
  }
  return text;
}

const MENTION = /corner-|[{;\s]all\s*:/i;
/** A block that holds only plain declarations is one token. */
const BOUNDARY = new RegExp(`${OPAQUE.source}|{[^{}"'/\\\\]*}|[{};]`, 'g');

/** The top-level blocks that mention the property, or reset it. It is far quicker to skip the rest than to parse it. */
function blocksWithCorners(source: string): string {
  let [text, start, depth] = ['', 0, 0];
  for (const { 0: token, index } of source.matchAll(BOUNDARY)) {
    depth = Math.max(0, depth + +(token === '{') - +(token === '}'));
    if (depth || !/^[{};]/.test(token)) continue;
    const block = source.slice(start, (start = index + token.length));
    if (token !== ';' && MENTION.test(block)) text += block;
  }
  return text + source.slice(start);
}

function keep(owner: CSSStyleSheet | CSSRule, source: string): string {
  const parsed = new CSSStyleSheet();
  if (MENTION.test(source)) parsed.replaceSync(rewrite(blocksWithCorners(source)));
  kept.set(owner, prune(parsed.cssRules));
  return kept.get(owner)!;
}

function keptOf(owner: CSSStyleSheet | CSSRule): string {
  if (written.has(owner)) keep(owner, written.get(owner)!);
  written.delete(owner);
  return kept.get(owner) ?? '';
}

/** `onLoad` is called if a sheet's text comes later, and has something to keep. */
function textOf(sheet: CSSStyleSheet | null, onLoad: () => void): string {
  let rules: CSSRuleList;
  try {
    rules = sheet!.cssRules;
  } catch {
    return ''; // It is from another origin, or has yet to load.
  }
  const { href, ownerNode, disabled, media } = sheet!;
  if (disabled || ownSheets.has(sheet!)) return '';
  if (!kept.has(sheet!)) {
    keep(sheet!, href ? '' : (ownerNode?.textContent ?? ''));
    // The page has just loaded it, so this comes from the cache.
    if (href)
      fetch(href, { cache: 'force-cache' })
        .then((response) => response.text())
        .then((source) => keep(sheet!, source) && onLoad())
        .catch(() => {});
  }
  let text = '';
  for (const rule of rules) {
    if (rule instanceof CSSImportRule) {
      const inner = textOf(rule.styleSheet, onLoad);
      text += inner && typeof rule.layerName === 'string' ? `@layer ${rule.layerName}{${inner}}` : inner;
    } else if (!rule.cssText.startsWith('@layer') || 'cssRules' in rule) break;
  }
  // The sheet's own text stands where its first rule does.
  const owners = [...(extended.has(sheet!) ? rules : [])].map((rule) => (keptOf(rule) ? rule : sheet!));
  text += [...new Set([...owners, sheet!])].map(keptOf).join('');
  return text && media.length ? `@media ${media.mediaText}{${text}}` : text;
}

/** Brings the root's copy up to date, with `more` rules at its end. */
export function updateCopy(root: Root, more: string, onLoad: () => void): void {
  const text =
    [...root.styleSheets, ...root.adoptedStyleSheets].map((sheet) => textOf(sheet, onLoad)).join('') + more;
  const [sheet, before] = copies.get(root) ?? [];
  if (text === (before ?? '') && (!text || root.adoptedStyleSheets.includes(sheet!))) return;
  const copy = new CSSStyleSheet();
  copy.replaceSync(text);
  ownSheets.add(copy);
  copies.set(root, [copy, text]);
  root.adoptedStyleSheets = [
    ...root.adoptedStyleSheets.filter((other) => other !== sheet),
    ...(text ? [copy] : []),
  ];
}
