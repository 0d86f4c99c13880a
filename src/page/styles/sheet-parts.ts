/** None for a sheet that is from another origin, or has yet to load. */
export function rulesOf(sheet: CSSStyleSheet): CSSRuleList | readonly CSSRule[] {
  try {
    return sheet.cssRules;
  } catch {
    return [];
  }
}

/** Only `@layer` statements can stand before or between them, so the rest of the sheet is not looked at. */
export function importsOf(sheet: CSSStyleSheet): CSSImportRule[] {
  const imports: CSSImportRule[] = [];
  for (const rule of rulesOf(sheet)) {
    if ('styleSheet' in rule) imports.push(rule as CSSImportRule);
    else if (!('nameList' in rule)) break;
  }
  return imports;
}
