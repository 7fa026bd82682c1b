import {defineFigure} from "../../../drawing/figure.js";
import {line, pointHandles} from "../../../drawing/marks.js";
import {chaikin, rounds} from "../../../geometry/subdivision/schemes.js";
import {t} from "../../../i18n/t.js";
import {dottedPolygon, FISH, roundsSlider, WINDOW} from "../polygons.js";

export const cornerCutting = defineFigure({
  id: "subdivision-corners",
  title: t`Cutting corners`,
  caption: t`Each round cuts every corner off the polygon, a quarter of the way along each leg. The dashed polygon is the round before.`,
  source: ["geometry/subdivision/schemes.ts"],
  state: {points: FISH, rounds: 2},
  controls: () => [roundsSlider(6)],
  scene(state) {
    const all = rounds(state.points, state.rounds, chaikin);
    const last = all[state.rounds];
    const marks = [
      line(state.points, {closed: true}),
      state.rounds > 1 && line(all[state.rounds - 1], {closed: true, dash: "dashed"}),
      dottedPolygon(last, {tone: "purple", closed: true, fill: "purple", fillOpacity: 0.1}),
      pointHandles(state, undefined),
    ];
    return {panels: [{...WINDOW, marks}], readouts: [{text: t`corners`, value: String(last.length), tone: "purple"}]};
  },
});
