/**
 * Gives an element the children of a fresh one, but keeps those of its own that are the same, with their style and layout.
 * Most of a chart's axes, and of a formula's symbols, stay as they are during a drag.
 */
export function replaceChanged(target: Element, fresh: Element): void {
  const [old, wanted] = [[...target.childNodes], [...fresh.childNodes]];
  if (old.length !== wanted.length) {
    target.replaceChildren(...wanted);
    return;
  }
  for (const [i, child] of old.entries()) {
    const next = wanted[i];
    if (child.isEqualNode(next)) continue;
    if (child.hasChildNodes() && sameTag(child, next)) replaceChanged(child as Element, next as Element);
    else child.replaceWith(next);
  }
}

function sameTag(a: Node, b: Node): boolean {
  return a.cloneNode().isEqualNode(b.cloneNode());
}
