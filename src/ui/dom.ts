type Attributes = Record<string, string | number | boolean | undefined>;
type Child = Node | string | false | undefined;

/** An HTML element. Strings among the children stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) created.setAttribute(name, value === true ? "" : String(value));
  }
  created.append(...children.filter((child) => child !== false && child !== undefined));
  return created;
}

export function button(text: string, action: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const created = element("button", {type: "button", ...attributes}, text);
  created.addEventListener("click", action);
  return created;
}

export function saveFile(filename: string, content: string | Uint8Array | Blob): void {
  const url = URL.createObjectURL(new Blob([content as BlobPart]));
  element("a", {href: url, download: filename}).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Calls back as an element comes within `margin` pixels of the screen, and as it leaves. */
export function watchNearScreen(target: Element, margin: number, changed: (near: boolean) => void): void {
  new IntersectionObserver((entries) => changed(entries[entries.length - 1].isIntersecting), {
    rootMargin: `${margin}px 0px`,
  }).observe(target);
}

/** Whether the page shows one figure alone, for a frame in another site's page. */
export function isEmbedded(): boolean {
  return document.documentElement.classList.contains("embedded");
}

/** Scrolls this page to an element. `scrollIntoView` would also scroll any page that holds this one in a frame. */
export function scrollPageTo(target: Element, block: "start" | "center"): void {
  const {top, height} = target.getBoundingClientRect();
  const padding = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
  const margin = padding + Number.parseFloat(getComputedStyle(target).scrollMarginTop);
  scrollBy(0, top - (block === "start" ? margin : (innerHeight - height) / 2));
}

/** False while the build renders pages ahead of time, in a DOM that has no screen. */
export function hasScreen(): boolean {
  return typeof IntersectionObserver !== "undefined";
}

/** Whether a key belongs to an input method. Safari ends the composition before its last key, which only 229 then marks. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
