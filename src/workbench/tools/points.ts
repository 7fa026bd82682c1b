import {axisChoice} from "../../drawing/editors/net-editor.js";
import type {Curve} from "../../geometry/curve.js";
import {addControlPoint, removeControlPoint} from "../../geometry/design/edit-control-points.js";
import {t} from "../../i18n/t.js";
import {changeButton, jobButton, row} from "../panels/elements.js";
import {controlPoint, inSpace, pointAfter} from "../state/control-points.js";
import {addItems, withShape} from "../state/edits.js";
import {openSheet, openViewport, selectedPoint, selectedShape, selectShape} from "../state/state.js";
import {pointTable} from "./point-table.js";
import {curveButton, shownFor, type Tool, weightProperty} from "./tool.js";

export const pointsTool: Tool = {
  title: t`Points`,
  help: t`A greater weight pulls the shape towards its control point.`,
  chapter: {page: "weights", text: t`weights`},

  controls(state, shape) {
    const index = selectedPoint(state, shape);
    const text = t`weight $w_{${controlPoint(shape, index).label}}$`;
    const derived = weightProperty(state, shape, index);
    return [
      shape.type !== "blend" && {
        kind: "slider",
        key: "weight",
        text,
        min: 0.01,
        max: 100,
        log: true,
        tone: "orange",
        derived,
      },
      openViewport(state).is3d
        ? axisChoice
        : shape.type === "curve" && {kind: "toggle", key: "adding", text: t`a click on the canvas adds a point`},
    ];
  },

  elements(context) {
    const insert = changeButton(context, t`Insert a point`, (state) => {
      const c = selectedShape(state) as Curve;
      const i = selectedPoint(state, c);
      return {...withShape(state, addControlPoint(c, i + 1, pointAfter(c, i))), pointIndex: i + 1};
    });
    const join = jobButton(context, t`Blend two pipes on these four points`, async (state) => {
      const {id, items} = openSheet(state);
      const shape = await context.runner.run(
        t`Finding the best weights`,
        "blendOnPoints",
        selectedShape(state) as Curve,
      );
      const change = addItems(context.store.state, id, [{shape}]);
      context.store.apply(() => ({...change, ...selectShape(items.length), tool: "blend"}));
    });
    const buttons = row(
      insert,
      curveButton(context, t`Delete the point`, (c, state) => removeControlPoint(c, selectedPoint(state, c))),
      shownFor(context, curveButton(context, t`Add z`, inSpace), ({points}) => points[0].length === 2),
      shownFor(context, join, ({points}) => points.length === 4),
    );
    return [pointTable(context), shownFor(context, buttons, ({type}) => type === "curve")];
  },
};
