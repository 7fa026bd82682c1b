import {blend, blendTube, tubeFolds, writeShapes} from "cagd-notebooks";

const joint = blend({
  points: [[3, -3, 0], [3, 0, 0], [0, 4, 0], [0, 4, 3]],
  weights: [1, 0.02, 0.02, 1],
  from: {radii: [1, 0.5], major: [1, 0, 0]},
  to: {radii: [0.8, 0.8]},
});
console.log(tubeFolds(blendTube(joint)).length); // 0
console.log(writeShapes("step", [joint]).slice(0, 12)); // ISO-10303-21
