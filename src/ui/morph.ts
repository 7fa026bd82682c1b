function copyAttributes(target: Element, model: Element): void {
  for (const name of target.getAttributeNames()) if (!model.hasAttribute(name)) target.removeAttribute(name);
  for (const name of model.getAttributeNames()) {
    const value = model.getAttribute(name) as string;
    if (target.getAttribute(name) !== value) target.setAttribute(name, value);
  }
}

/** Makes a node equal to a model, which it may take apart. What is equal already keeps its style and layout. */
export function morph(target: ChildNode, model: ChildNode): void {
  if (target.isEqualNode(model)) return;
  if (target.nodeName !== model.nodeName) target.replaceWith(model);
  else if (target instanceof Element) {
    copyAttributes(target, model as Element);
    morphChildren(target, [...target.childNodes], [...model.childNodes]);
  } else target.nodeValue = model.nodeValue;
}

/** Morphs some children of an element, which must include its last, into others. */
export function morphChildren(parent: Element, old: readonly ChildNode[], wanted: readonly ChildNode[]): void {
  for (const [i, child] of old.entries()) {
    if (i < wanted.length) morph(child, wanted[i]);
    else child.remove();
  }
  if (wanted.length > old.length) parent.append(...wanted.slice(old.length));
}
