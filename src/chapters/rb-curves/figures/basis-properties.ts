import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {line} from "../../../drawing/marks.js";
import {t} from "../../../i18n/t.js";
import {graphPanel, parameterHandle} from "../graphs.js";
import {DEGREE, VIEWS} from "../property-views.js";

const NAMES: Record<keyof typeof VIEWS, string> = {
  positive: t`non-negative`,
  sum: t`partition of unity`,
  maximum: t`maximum`,
  derivative: t`derivative`,
  recurrence: t`recurrence`,
  elevation: t`degree elevation`,
  symmetry: t`symmetry`,
};

export const basisProperties = defineFigure({
  id: "rb-curves-properties",
  title: t`Properties of the RB functions`,
  caption: t`The cubic RB functions, one property at a time. Where functions are added, they are stacked as shaded bands, and the thickness of a band is its function’s value.`,
  source: ["geometry/rb/rb-curve.ts", "geometry/rb/mobius.ts"],
  state: {property: "sum" as keyof typeof VIEWS, k: 1, i: 1, u: 0.4},
  controls: ({property}) => [
    {
      kind: "choice",
      key: "property",
      text: t`property`,
      options: Object.entries(NAMES).map(([value, text]) => ({value, text})),
    },
    K_SLIDER,
    property !== "positive" &&
      property !== "sum" && {kind: "slider", key: "i", text: t`index $i$`, min: 0, max: DEGREE, step: 1},
  ],
  scene(state) {
    const {marks, readouts, legend} = VIEWS[state.property](state);
    const cursor = line(
      [
        [state.u, 0],
        [state.u, 1],
      ],
      {tone: "orange"},
    );
    return {
      panels: [{...graphPanel(`\\text{${t`value`}}`, 2, [cursor, marks, parameterHandle(state)]), legend}],
      readouts,
    };
  },
});
