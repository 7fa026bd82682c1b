import {writeObj} from "../../src/formats/obj.js";
import {writeStep} from "../../src/formats/step/write.js";
import {writeStl} from "../../src/formats/stl.js";
import {scaling} from "./measure.js";
import {benchSurface} from "./shapes.js";

const onNet = (write) => (factor) => {
  const shapes = [benchSurface(8, 70 * factor)];
  return () => write(shapes, {tolerance: 0.5});
};

export default function () {
  const cases = {STL: onNet(writeStl), OBJ: onNet(writeObj), STEP: onNet(writeStep)};
  return [scaling("Writing a surface with an 8 by 70 net, and one ten times as long", cases)];
}
