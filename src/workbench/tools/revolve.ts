import {parseNumberList} from "../../formats/expression-list.js";
import type {Curve} from "../../geometry/curve.js";
import {ShapeError} from "../../geometry/error.js";
import {checkPoint} from "../../geometry/validate.js";
import {to3d} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {ExpressionBox} from "../../ui/controls/expression-box.js";
import {watchState} from "../context.js";
import {field, jobButton, row} from "../panels/elements.js";
import {addItems} from "../state/edits.js";
import {axisDirection, openSheet, selectedShape, selectShape, shapeName, type WorkbenchState} from "../state/state.js";
import type {Tool} from "./tool.js";

export const revolveTool: Tool<Curve> = {
  title: t`Revolve`,
  help: t`Turning the curve about the dashed axis sweeps an exact surface, whose circles come from weights.`,
  chapter: {page: "surfaces", text: t`surfaces`},
  controls: () => [
    {
      kind: "choice",
      key: "revolution.axis",
      text: t`axis along`,
      options: ["x", "y", "z"].map((value) => ({value, text: `$${value}$`})),
    },
    {kind: "slider", key: "revolution.degrees", text: t`angle, in degrees`, min: -360, max: 360, degrees: true},
  ],
  elements(context) {
    const {store, runner} = context;
    const enter = (text: string): void => {
      const origin = to3d(checkPoint(parseNumberList(text), t`the point`));
      store.apply(() => ({revolution: {...store.state.revolution, origin}}));
      box.revert();
    };
    const box: ExpressionBox = new ExpressionBox({enter, list: true});
    watchState(context, ({revolution}) => box.show(revolution.origin.join("  ")));
    const run = async (state: WorkbenchState): Promise<void> => {
      if (!box.commit()) return box.input.focus();
      const [c, {id, items}, {revolution}] = [selectedShape(state) as Curve, openSheet(state), store.state];
      if (revolution.degrees === 0) throw new ShapeError(t`an angle of 0 sweeps no surface`, {code: "degenerate"});
      const options = {
        origin: revolution.origin,
        axis: axisDirection(revolution),
        angle: (revolution.degrees / 180) * Math.PI,
      };
      const swept = await runner.run(t`Revolving`, "revolve", c, options);
      const change = addItems(store.state, id, [{shape: {...swept, name: t`${shapeName(c)}, revolved`}}]);
      store.apply(() => ({...change, ...selectShape(items.length), tool: "shading"}));
      context.showMessage(t`Added the surface. The curve is still in the list of shapes.`);
    };
    return [row(field(t`axis through`, box.root)), row(jobButton(context, t`Add the surface`, run, "primary"))];
  },
};
