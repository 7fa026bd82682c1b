import type {Shape} from "../../formats/shape.js";
import {ShapeError} from "../../geometry/error.js";
import {clamp} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {NumberBox} from "../../ui/controls/number-box.js";
import {element, isComposing} from "../../ui/dom.js";
import type {WorkbenchContext} from "../context.js";
import {changeButton, row} from "../panels/elements.js";
import {controlPoint, pointCount, withPoint, withWeight} from "../state/control-points.js";
import {withShape} from "../state/edits.js";
import {openTool, selectedPoint, selectedShape} from "../state/state.js";

const PAGE = 10;
const COLUMNS = ["x", "y", "z", t`weight`];
const WEIGHT = 3;

/** The control points of the selected shape, a page at a time. The page is the one that holds the selected point. */
export function pointTable(context: WorkbenchContext): HTMLElement {
  const {store} = context;
  let first = 0;
  const cell = (place: number, column: number): NumberBox => {
    const shape = (): Shape => selectedShape(store.state) as Shape;
    const get = (): number => {
      const {point, weight} = controlPoint(shape(), first + place);
      return column === WEIGHT ? weight : (point[column] ?? 0);
    };
    const set = (value: number): void => {
      const index = first + place;
      const moved = controlPoint(shape(), index).point;
      const edited =
        column === WEIGHT ? withWeight(shape(), index, value) : withPoint(shape(), index, moved.with(column, value));
      store.apply(() => withShape(store.state, edited));
    };
    const box = new NumberBox({get, set, digits: 12, step: false});
    const input: HTMLElement = box.input;
    input.addEventListener("focus", () => store.apply(() => ({pointIndex: first + place})));
    // The arrows go up and down the column, from page to page, as in a spreadsheet.
    input.addEventListener("keydown", (event) => {
      const step = {ArrowUp: -1, ArrowDown: 1, Enter: 1}[event.key];
      if (!step || isComposing(event)) return;
      event.preventDefault();
      // If what was typed is refused, the reader stays to put it right.
      if (!box.commit()) return;
      const pointIndex = clamp(first + place + step, 0, pointCount(shape()) - 1);
      store.apply(() => ({pointIndex}));
      const next = rows[pointIndex - first].boxes[column].input;
      next.focus();
      next.select();
    });
    return box;
  };
  const rows = Array.from({length: PAGE}, (_, place) => {
    const heading = element("th", {scope: "row"});
    const boxes = COLUMNS.map((_, column) => cell(place, column));
    return {heading, boxes, line: element("tr", {}, heading, ...boxes.map((box) => element("td", {}, box.root)))};
  });
  const table = element(
    "table",
    {class: "workbench-table", "aria-label": t`Control points`},
    element(
      "thead",
      {},
      element("tr", {}, ...[t`point`, ...COLUMNS].map((name) => element("th", {scope: "col"}, name))),
    ),
    element("tbody", {}, ...rows.map(({line}) => line)),
  );
  const lastIndex = (): number => pointCount(selectedShape(store.state) as Shape) - 1;
  const jump = new NumberBox({
    attributes: {"aria-label": t`Go to point`},
    digits: 12,
    get: () => clamp(store.state.pointIndex, 0, lastIndex()),
    step: (index, direction) => clamp(index + direction, 0, lastIndex()),
    set(pointIndex) {
      if (pointIndex !== clamp(Math.round(pointIndex), 0, lastIndex())) {
        throw new ShapeError(t`the points have the whole numbers from 0 to ${lastIndex()}`, {code: "out-of-range"});
      }
      store.apply(() => ({pointIndex}));
    },
  });
  const prompt = element("span", {});
  const total = element("span", {class: "workbench-muted"});
  const pager = row(
    changeButton(context, "‹", () => ({pointIndex: Math.max(0, first - PAGE)}), t`Previous page`),
    changeButton(context, "›", () => ({pointIndex: first + PAGE}), t`Next page`),
    prompt,
    jump.root,
    total,
  );
  const update = (): void => {
    const shape = selectedShape(store.state);
    if (!shape || openTool(store.state) !== "points") return;
    const [count, selected] = [pointCount(shape), selectedPoint(store.state, shape)];
    first = selected - (selected % PAGE);
    table.classList.toggle("plane", controlPoint(shape, 0).point.length === 2);
    pager.hidden = count <= PAGE;
    jump.update();
    // The box goes wherever the sentence has its place.
    [prompt.textContent, total.textContent] = t`Go to ${"\0"} of 0 to ${count - 1}`.split("\0");
    for (const [place, {line, heading, boxes}] of rows.entries()) {
      line.hidden = first + place >= count;
      if (line.hidden) continue;
      const {label} = controlPoint(shape, first + place);
      line.classList.toggle("selected", first + place === selected);
      const renamed = heading.textContent !== label;
      if (renamed) heading.textContent = label;
      for (const [column, box] of boxes.entries()) {
        box.update();
        if (!renamed) continue;
        box.revert();
        box.input.setAttribute(
          "aria-label",
          column === WEIGHT ? t`weight of point ${label}` : t`${COLUMNS[column]} of point ${label}`,
        );
      }
    }
  };
  store.on("change", update);
  update();
  return element("div", {}, table, pager);
}
