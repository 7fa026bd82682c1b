import {defineFigure} from "../../../drawing/figure.js";
import {line, lines, pointHandles} from "../../../drawing/marks.js";
import {fourPoint, rounds} from "../../../geometry/subdivision/schemes.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {dottedPolygon, roundsSlider} from "../polygons.js";

export const fourPointScheme = defineFigure({
  id: "subdivision-four-point",
  title: t`A curve through the points`,
  caption: t`Every old point stays. Each new point starts at the middle of a leg, and is pushed out along a green line by an amount that the tension $\\omega$ sets.`,
  source: ["geometry/subdivision/schemes.ts"],
  state: {
    points: [
      [1.5, 1.2],
      [2, 3.9],
      [5.5, 4.6],
      [8.6, 3.2],
      [7, 0.8],
    ] as readonly Vec[],
    rounds: 1,
    tension: 1 / 16,
  },
  controls: () => [
    roundsSlider(7),
    {kind: "slider", key: "tension", text: t`tension $\\omega$`, min: 0, max: 0.25, tone: "green"},
  ],
  scene(state) {
    const all = rounds(state.points, state.rounds, (points) => fourPoint(points, state.tension));
    const last = all[state.rounds];
    // Later pushes are too small to see.
    const midpoints = state.rounds === 1 || state.rounds === 2 ? fourPoint(all[state.rounds - 1], 0) : [];
    const marks = [
      line(state.points, {closed: true}),
      state.rounds === 2 && line(all[1], {closed: true, dash: "dashed"}),
      lines(
        midpoints.flatMap((from, i) => (i % 2 === 1 ? [[from, last[i]]] : [])),
        {tone: "green", width: 2.5},
      ),
      dottedPolygon(last, {tone: "purple", closed: true}),
      pointHandles(state, "d"),
    ];
    // The window leaves room for the highest tension.
    return {panels: [{x: [-2.4, 12.6], y: [-1.7, 6.5], marks}]};
  },
});
