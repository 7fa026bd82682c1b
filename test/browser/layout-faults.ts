/** Runs in the page. Lists the text that is cut off, and the sliders that are too short, in one figure or chart. */
export function layoutFaults(root: Element): string[] {
  const SHORTEST_TRACK = 120;
  /** Rounding and antialiasing, in pixels. */
  const SLACK = 0.75;
  const ruler = document.createElement("canvas").getContext("2d");

  /** The box round the letters themselves. A text's own box has blank space above and below. */
  function inkOf(text) {
    const {left, right, top, bottom, height} = text.getBoundingClientRect();
    if (Math.abs(text.getScreenCTM().b) > 1e-6) return {left, right, top, bottom};
    const {fontStyle, fontWeight, fontFamily} = getComputedStyle(text);
    ruler.font = `${fontStyle} ${fontWeight} 100px ${fontFamily}`;
    const metrics = ruler.measureText(text.textContent);
    const scale = height / (metrics.fontBoundingBoxAscent + metrics.fontBoundingBoxDescent);
    const baseline = top + scale * metrics.fontBoundingBoxAscent;
    return {
      left,
      right,
      top: baseline - scale * metrics.actualBoundingBoxAscent,
      bottom: baseline + scale * metrics.actualBoundingBoxDescent,
    };
  }

  /** The edges that cut a text: its picture's, and those of any clip path round it. */
  function edgesRound(text) {
    const svg = text.ownerSVGElement;
    const margin = Number.parseFloat(getComputedStyle(svg).overflowClipMargin) || 0;
    const {x, y, width, height} = svg.getBoundingClientRect();
    const edges = [new DOMRect(x - margin, y - margin, width + 2 * margin, height + 2 * margin)];
    const clipped = text.closest("[clip-path]");
    const window = clipped && svg.querySelector(`${/#[^)"]+/.exec(clipped.getAttribute("clip-path"))[0]} > rect`);
    if (!window) return edges;
    const [left, top, across, down] = ["x", "y", "width", "height"].map((name) => window[name].baseVal.value);
    const {a, d, e, f} = clipped.getScreenCTM();
    return [...edges, new DOMRect(a * left + e, d * top + f, a * across, d * down)];
  }

  function overhang(inner, outer) {
    return Math.max(
      outer.left - inner.left,
      inner.right - outer.right,
      outer.top - inner.top,
      inner.bottom - outer.bottom,
    );
  }

  const faults = [];
  const shown = (selector) =>
    [...root.querySelectorAll(selector)].filter((part) => part.getBoundingClientRect().width > 0);
  for (const text of shown("svg text:not(svg [aria-hidden][stroke-width] *)")) {
    const pieces = (text.children.length > 0 ? [...text.children] : [text]).filter(
      (piece) => piece.localName !== "title" && piece.textContent.trim(),
    );
    const cut = Math.max(...pieces.flatMap((piece) => edgesRound(text).map((edges) => overhang(inkOf(piece), edges))));
    if (cut > SLACK) faults.push(`“${text.textContent}” is cut by ${cut.toFixed(0)} px`);
  }
  for (const track of shown("input[type=range]")) {
    const {width} = track.getBoundingClientRect();
    if (width < SHORTEST_TRACK - SLACK) faults.push(`the slider “${track.ariaLabel}” is ${width.toFixed(0)} px long`);
  }
  for (const part of shown(".control > *, .options > *, .readout")) {
    const beyond = part.getBoundingClientRect().right - root.getBoundingClientRect().right;
    if (beyond > SLACK) faults.push(`“${part.textContent || part.ariaLabel}” sticks out by ${beyond.toFixed(0)} px`);
  }
  return faults;
}

/** Runs in the page. Lists the parts of a figure, its open menu included, that are not wholly in sight in the window. */
export function hiddenParts(root: Element): string[] {
  const outOfSight = (part) => {
    const {left, right, top, bottom, width} = part.getBoundingClientRect();
    if (width === 0 || !part.checkVisibility()) return false;
    if (left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1) return true;
    // A box that scrolls, or something on top, may hide it as well.
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const edges = [
      [left + 2, y],
      [right - 2, y],
      [x, top + 2],
      [x, bottom - 2],
    ];
    return !edges.every(([x, y]) => part.contains(document.elementFromPoint(x, y)));
  };
  const named = (parts) => [...parts].filter(outOfSight).map((part) => part.textContent.slice(0, 40) || part.className);
  const scrolling = [root, ...root.children].filter(
    (box) =>
      getComputedStyle(box).overflowY === "auto" &&
      (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1),
  );
  // An embed may leave its caption for the reader to scroll to.
  const parts = ".figure-frame, .readout, .goal, .control, .figure-bar, figure.presenting > figcaption";
  const faults = named(root.querySelectorAll(parts));
  const menu = root.querySelector<HTMLDetailsElement>(".figure-bar .figure-menu");
  menu.open = true;
  faults.push(...named(menu.querySelectorAll("button")));
  menu.open = false;
  return [...faults.map((name) => `“${name}” is cut off`), ...scrolling.map((box) => `${box.className} scrolls`)];
}
