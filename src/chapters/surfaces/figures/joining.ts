import {defineFigure} from "../../../drawing/figure.js";
import type {Camera} from "../../../drawing/scene.js";
import {t} from "../../../i18n/t.js";
import {inLine, JOINT, JOINT_CAMERA, type Joint, joinedPatches, jointScene, LONGER} from "../joined-patches.js";

interface State extends Joint {
  rule: string;
  stripes: boolean;
  camera: Camera;
}

const ratioOf = ({rule}: State): number => (rule === "C1" ? 1 : LONGER);
const obeying = (state: State): State =>
  state.rule === "G0" ? state : {...state, after: inLine(state, ratioOf(state))};

export const joining = defineFigure<State>({
  id: "surfaces-joining",
  title: t`Two patches, one seam`,
  caption: t`Both patches have the control points $b_j$, so they share the orange edge. The crease goes when each purple leg continues its green leg, with one ratio of lengths for all three.`,
  source: ["chapters/surfaces/joined-patches.ts"],
  state: {...JOINT, rule: "G0", stripes: false, camera: JOINT_CAMERA},
  controls: () => [
    {
      kind: "choice",
      key: "rule",
      text: t`joint`,
      options: [
        {value: "G0", text: t`$G^0$: free legs`},
        {value: "C1", text: t`$C^1$: equal legs`},
        {value: "G1", text: t`$G^1$: one ratio`},
      ],
    },
    {kind: "toggle", key: "stripes", text: t`zebra stripes`},
  ],
  shapes: (state) => joinedPatches(obeying(state), ratioOf(state)),
  scene: (state) =>
    jointScene(obeying(state), ratioOf(state), state.rule === "G0" ? ["before", "seam", "after"] : ["before", "seam"]),
});
