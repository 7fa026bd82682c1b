// Plot draws a whole chart at once, and its axes are most of the work. This takes the steps of `Plot.plot` that
// concern one mark, which Plot's types leave out. A test holds the result equal to Plot's own.

import * as Plot from "@observablehq/plot";
import {type Domain, domainHolding} from "./held-domain.js";
import {edgePath} from "./mark-path.js";
import {morph} from "./morph.js";
import {createSvg} from "./patch-svg.js";

type Channels = Record<string, {readonly scale?: string; readonly value: ArrayLike<unknown>}>;
type Surroundings = [Plot.ScaleFunctions, Plot.Dimensions, Plot.Context];

interface MarkState {
  readonly data: unknown;
  readonly facets?: number[][];
  readonly channels: Channels;
}

interface Mark {
  readonly curve?: unknown;
  initialize(): MarkState;
  initializer?(data: unknown, facets: unknown, channels: Channels, ...rest: Surroundings): Partial<MarkState>;
  scale(channels: Channels, scales: Plot.ScaleFunctions, context: Plot.Context): Record<string, ArrayLike<number>>;
  filter(index: number[], channels: Channels, values: unknown): number[];
  render(index: number[] | undefined, scales: unknown, values: unknown, ...rest: unknown[]): Element | null;
}

export interface Axes {
  readonly x: Domain;
  readonly y: Domain;
}

interface Prepared extends MarkState {
  readonly mark: Mark;
  /** The options that hold for the whole mark. */
  readonly style: string;
}

function prepare(mark: Mark): Prepared {
  return {mark, style: JSON.stringify({...mark, data: null, channels: null}), ...mark.initialize()};
}

function sameItems(a: ArrayLike<unknown> = [], b: ArrayLike<unknown> = []): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function sameData(a: Prepared, b: Prepared): boolean {
  return (
    sameItems(a.facets?.[0], b.facets?.[0]) &&
    Object.entries(b.channels).every(([name, {value}]) => sameItems(a.channels[name]?.value, value))
  );
}

/** Keeps Plot's name for a part from screen readers. They hear the chart's description, not its thousand marks. */
export function silence(part: Element): Element {
  part.setAttribute("data-mark", part.getAttribute("aria-label") ?? "");
  part.removeAttribute("aria-label");
  return part;
}

function renderMark({mark, data, facets, channels: plain}: Prepared, surroundings: Surroundings): Element {
  const [scales, dimensions, context] = surroundings;
  const update = mark.initializer?.(data, facets, plain, ...surroundings);
  const channels = {...plain, ...update?.channels};
  const values = mark.scale(channels, scales, context);
  const index = (update?.facets ?? facets)?.[0];
  const part = mark.render(index && mark.filter(index, channels, values), scales, values, dimensions, context);
  return silence(part ?? createSvg("g"));
}

/** The curves that Plot gives a line and an area by default, which are straight from point to point. */
const STRAIGHT = [Plot.line([]), Plot.areaY([])].map((mark) => (mark as unknown as Mark).curve);

/** Rewrites the path of one plain line or area, which is all that changes in it, and says whether it could. */
function reshape(part: Element, {mark, facets, channels}: Prepared, [scales, , context]: Surroundings): boolean {
  const plain = STRAIGHT.includes(mark.curve) && Object.keys(channels).every((name) => /^[xy]/.test(name));
  const paths = plain && !mark.initializer ? part.getElementsByTagName("path") : [];
  if (paths.length !== 1 || !facets) return false;
  const {x, y, x1, y1, x2 = x1, y2 = y1} = mark.scale(channels, scales, context);
  const data = x ? edgePath(facets[0], [x, y]) : x1 && edgePath(facets[0], [x2, y2], [x1, y1]);
  if (data) paths[0].setAttribute("d", data);
  return Boolean(data);
}

/** The marks of one chart, which can be redrawn on the scales that the chart has. */
export class MarkLayer {
  private readonly root = createSvg("g");
  private surroundings?: Surroundings;
  private drawn?: Prepared[];

  /** Must be the chart's first mark. It draws an empty group, and learns the scales. */
  readonly anchor: Plot.RenderFunction = (_index, scales, _values, dimensions, context) => {
    this.surroundings = [scales, dimensions, context];
    return this.root;
  };

  /** True if it has redrawn the marks. If not, the chart needs drawing anew, on the axes that it gives, if any. */
  update(options: Plot.PlotOptions): boolean | Axes {
    const {root, surroundings} = this;
    const marks = ([options.marks] as unknown[]).flat(9).filter(Boolean) as Mark[];
    if (!surroundings || marks.some((mark) => !mark.initialize)) return false;
    const {scales} = surroundings[0];
    const prepared = marks.map(prepare);
    const channels = prepared.flatMap((one) => Object.values(one.channels));
    const [x, y] = (["x", "y"] as const).map((name) => {
      const given = options[name]?.domain as Domain | undefined;
      const lists = given ? [given] : channels.filter(({scale}) => scale === name).map(({value}) => value);
      return domainHolding(scales[name], lists);
    });
    if (!x || !y) return false;
    if (x !== scales.x?.domain || y !== scales.y?.domain) return {x, y};

    if (!this.drawn) this.removePlotsMarks();
    for (let count = this.drawn?.length ?? 0; count > prepared.length; count--) root.lastElementChild?.remove();
    for (const [i, next] of prepared.entries()) {
      const last = this.drawn?.[i];
      if (last?.style === next.style && (sameData(last, next) || reshape(root.children[i], next, surroundings)))
        continue;
      const part = renderMark(next, surroundings);
      if (last) morph(root.children[i], part);
      else root.append(part);
    }
    this.drawn = prepared;
    return true;
  }

  /** Plot put the marks after the anchor, among its clip paths. From now on they are inside it, a group each. */
  private removePlotsMarks(): void {
    const parts = [...(this.root.parentElement?.children ?? [])];
    for (const part of parts.slice(parts.indexOf(this.root) + 1)) if (part.localName === "g") part.remove();
  }
}
