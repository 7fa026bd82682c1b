import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {t} from "../../../i18n/t.js";
import {graphPanel, rbGraphs} from "../graphs.js";
import {EXAMPLE_K} from "../paper-examples.js";

export const basisLowDegrees = defineFigure({
  id: "liang-1",
  title: t`RB functions of degrees 1, 2 and 3`,
  caption: t`Each graph is numbered with its index $i$.`,
  paper: {number: 1, data: "paper"},
  source: ["geometry/rb/rb-curve.ts"],
  state: {k: EXAMPLE_K},
  controls: () => [K_SLIDER],
  scene: ({k}) => ({
    panels: [1, 2, 3].map((n) => ({
      ...graphPanel(`R_{i,${n}}`, 0.9, rbGraphs(n, k, String)),
      title: t`(${"abc"[n - 1]}) degree ${n}`,
    })),
  }),
});
