// Runs in the page of a random case, as a classic script.

window.boxes = () =>
  [document, document.getElementById('e6').shadowRoot]
    .flatMap((root) => [...root.querySelectorAll('div')])
    .sort((a, b) => a.id.localeCompare(b.id));

/** Carries out one edit. It picks its target by counting what every engine lists alike. */
window.edit = ({ kind, target, input }) => {
  const root = target.inShadow ? document.getElementById('e6').shadowRoot : document;
  const nth = (items, number = target.at) => items[number % items.length];
  const owners = [...root.querySelectorAll('style:not([data-fixed]),link')];
  const sheet = nth([...owners.map((owner) => owner.sheet), ...root.adoptedStyleSheets], target.sheet);
  const childrenOf = (parent) =>
    [...(parent?.cssRules ?? [])].filter((rule) => !/Import|NestedDeclarations/.test(rule.constructor.name));
  const allIn = (parent) => childrenOf(parent).flatMap((rule) => [rule, ...allIn(rule)]);
  const rules = allIn(sheet);
  // A rule with `all` also holds the box's size and place.
  const styleRule = nth(rules.filter((rule) => rule.selectorText && !rule.style.width));
  const box = nth(window.boxes());
  const indexIn = (parent, rule) => (rule ? [...parent.cssRules].indexOf(rule) : parent.cssRules.length);
  function placeOf(rule) {
    if (!rule || rule === sheet) return 'sheet';
    if (rule.selectorText) return 'style';
    return rule instanceof CSSScopeRule ? 'scope' : placeOf(rule.parentRule);
  }

  // In an adopted sheet, the engines differ on what the root of a scope with no selector is.
  const forAdopted = (text) => text.replaceAll('@scope {', '@scope (section){');

  const edits = {
    insertRule(texts) {
      // In WebKit, a style rule's `style` stops working when the rule gets its first child.
      const parents = rules.filter(
        (rule) => rule.cssRules && (!rule.selectorText || childrenOf(rule).length),
      );
      const parent = nth([sheet, sheet, ...parents]);
      if (!parent) return;
      const later = childrenOf(parent).filter((rule) => !rule.nameList);
      const text = sheet.ownerNode ? texts[placeOf(parent)] : forAdopted(texts[placeOf(parent)]);
      // Chromium refuses to insert a layer among nested rules.
      const isRefused =
        text.startsWith(':unknown') || (text.startsWith('@layer') && placeOf(parent) !== 'sheet');
      if (!isRefused) parent.insertRule(text, indexIn(parent, nth([...later, null], target.to)));
    },
    deleteRule() {
      const rule = nth(rules);
      const parent = rule?.parentRule ?? sheet;
      if (rule) parent.deleteRule(indexIn(parent, rule));
    },
    setRuleProperty: (...setting) => styleRule?.style.setProperty(...setting),
    assignRuleProperty: (name, value) => styleRule && Object.assign(styleRule.style, { [name]: value }),
    setRuleText: (cssText) => styleRule && Object.assign(styleRule.style, { cssText }),
    setSelector(selectorText) {
      if (styleRule && placeOf(styleRule.parentRule) === 'sheet') styleRule.selectorText = selectorText;
    },
    setMedia(mediaText) {
      const holder = nth([sheet, ...rules.filter((rule) => rule.media)]);
      if (holder) holder.media.mediaText = mediaText;
    },
    toggleSheet: () => sheet && Object.assign(sheet, { disabled: !sheet.disabled }),
    setSheetText(text) {
      if (sheet && !sheet.ownerNode) sheet.replaceSync(forAdopted(text));
      else if (sheet && !sheet.href && !sheet.disabled) sheet.ownerNode.textContent = text;
    },
    addStyle(textContent) {
      const style = Object.assign(document.createElement('style'), { textContent });
      (nth(owners) ?? root.querySelector('style')).after(style);
    },
    removeOwner: () => nth(owners)?.remove(),
    adopt(text) {
      const adopted = new CSSStyleSheet();
      adopted.replaceSync(forAdopted(text));
      if (target.to % 2) root.adoptedStyleSheets.push(adopted);
      else root.adoptedStyleSheets = [adopted, ...root.adoptedStyleSheets];
    },
    dropAdopted: () => root.adoptedStyleSheets.splice(target.at % 2, 1),
    reverseAdopted: () => root.adoptedStyleSheets.reverse(),
    toggleClass: (name) => nth([...window.boxes(), document.documentElement]).classList.toggle(name),
    toggleDirection: () => box.setAttribute('dir', box.dir === 'rtl' ? 'ltr' : 'rtl'),
    removeStyle: () => box.removeAttribute('style'),
    setProperty: (...setting) => box.style.setProperty(...setting),
    setAttribute: (text) => box.setAttribute('style', text),
    setText: (cssText) => Object.assign(box.style, { cssText }),
    appendText: (text) => Object.assign(box.style, { cssText: box.style.cssText + text }),
  };
  edits[kind](...input);
};
