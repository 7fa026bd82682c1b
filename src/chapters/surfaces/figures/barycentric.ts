import {defineFigure} from "../../../drawing/figure.js";
import {t} from "../../../i18n/t.js";
import {type Barycentric, coordinateReadouts, domainMarks} from "../triangle-marks.js";

export const barycentric = defineFigure<Barycentric>({
  id: "surfaces-barycentric",
  title: t`Barycentric coordinates`,
  caption: t`The point $p$ cuts the triangle in three. Each corner’s coordinate is the fraction of the area that lies opposite it.`,
  source: ["chapters/surfaces/triangle-marks.ts"],
  state: {u: 0.45, v: 0.2},
  scene: (state) => ({
    panels: [{x: [-3, 3], y: [-0.6, 4.1], marks: domainMarks(state)}],
    tallest: 320,
    readouts: coordinateReadouts(state),
  }),
});
