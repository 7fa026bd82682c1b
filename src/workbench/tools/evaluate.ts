import {select} from "d3";
import type {Spline} from "../../formats/shape.js";
import type {Curve} from "../../geometry/curve.js";
import {t} from "../../i18n/t.js";
import {element} from "../../ui/dom.js";
import {setProse} from "../../ui/text-with-math.js";
import {jobButton, row} from "../panels/elements.js";
import {shownKnot} from "../state/knot-vectors.js";
import {parametersOn} from "../state/parameters.js";
import {selectedShape} from "../state/state.js";
import {lengthText} from "./length.js";
import {basisGraph, parameterSliders, watchParameters} from "./parameter-controls.js";
import {basisValues, MOST_MEASURED, pointValues, type ValueRow} from "./point-values.js";
import {shownFor, type Tool} from "./tool.js";

function showValues(list: HTMLElement, rows: readonly ValueRow[]): void {
  select(list)
    .selectChildren<HTMLElement, unknown>()
    .data(rows)
    .join((enter) => enter.append(() => element("div", {}, element("dt"), element("dd"))))
    .each(function ([name, value]) {
      setProse(this.children[0], name);
      this.children[1].textContent = value;
    });
}

export const evaluateTool: Tool<Spline> = {
  title: t`Evaluate`,
  help: t`A curve’s dashed circle is its osculating circle. At a knot, the derivatives are those from the right. In the plane, curvature is positive in a left turn.`,
  chapter: {page: "foundations", text: t`basis functions`},
  controls: parameterSliders,
  elements(context) {
    const values = element("dl", {class: "workbench-values"});
    const basis = element("dl", {class: "workbench-values workbench-pairs"});
    watchParameters(context, "evaluate", (shape, parameters) => {
      showValues(values, pointValues(shape, parameters));
      showValues(basis, basisValues(shape, parameters));
    });
    const measure = jobButton(context, t`Measure the length`, async (state) => {
      const c = selectedShape(state) as Curve;
      const [u] = parametersOn(state, c);
      const lengths = await context.runner.run(t`Measuring the length`, "lengthsAt", c, u);
      const [whole, part] = [lengths.whole, lengths.toParameter].map((length) => lengthText(length, c.unit, 10));
      context.showMessage(t`The whole length is ${whole}. Up to u = ${shownKnot(u)} it is ${part}.`);
    });
    const isLong = ({type, points}: {type: string; points: readonly unknown[]}) =>
      type === "curve" && points.length > MOST_MEASURED;
    return [values, shownFor(context, row(measure), isLong), basisGraph(context, "evaluate"), basis];
  },
};
