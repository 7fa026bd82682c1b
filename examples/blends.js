import {blend, blendTube, tubeFolds, writeShapes} from "cagd-notebooks";

const joint = blend({
  points: [[3, -3, 0], [3, 0, 0], [0, 4, 0], [0, 4, 3]],
  from: {radii: [0.5, 0.5]},
  to: {radii: [0.4, 0.4]},
});
console.log(tubeFolds(blendTube(joint)).length); // 0
console.log(writeShapes("step", [joint]).slice(0, 12)); // ISO-10303-21
