import {format} from "d3";
import {K_SLIDER} from "../../drawing/controls.js";
import {fixed} from "../../drawing/format.js";
import type {Curve} from "../../geometry/curve.js";
import {reverseCurve} from "../../geometry/refine.js";
import {t} from "../../i18n/t.js";
import {jobButton, row} from "../panels/elements.js";
import {selectedShape} from "../state/state.js";
import {curveButton, reshapeButton, type Tool} from "./tool.js";

export const reparametriseTool: Tool<Curve> = {
  title: t`Reparametrise`,
  help: t`Rings mark equal steps of u. The Möbius map with parameter k slides them along the curve, and the shape stays.`,
  chapter: {page: "rb-curves", text: t`reparametrisation`},
  // The map needs k > −1.
  controls: ({k}) => [{...K_SLIDER, text: t`Möbius $k$`, min: -0.99, max: Math.max(10, Math.ceil(k))}],
  elements(context) {
    const {store, runner} = context;
    const apply = reshapeButton<Curve>(
      context,
      t`Apply k`,
      (c) => runner.run(t`Reparametrising`, "reparametrise", c, store.state.k),
      t`The curve is reparametrised: it has new weights and knots, and the same shape.`,
    );
    apply.className = "primary";
    const best = jobButton(context, t`Find the k nearest to constant speed`, async (state) => {
      const {k, before, after} = await runner.run(t`Measuring the speed`, "bestMobius", selectedShape(state) as Curve);
      const [was, will] = [before, after].map(format(".1%"));
      store.apply(() => ({k}));
      context.showMessage(
        t`With k = ${fixed(k, 3)} the speed’s standard deviation is ${will} of its mean, against ${was} now. Apply k to keep it.`,
      );
    });
    const standard = reshapeButton<Curve>(
      context,
      t`Put in standard form`,
      (c) => runner.run(t`Reparametrising`, "standardForm", c),
      t`The curve is in standard form: the same shape, with both end weights 1.`,
    );
    return [row(apply, best), row(standard, curveButton(context, t`Reverse`, reverseCurve))];
  },
};
