import {bezier, curvature, curvePoint, sampleCurve} from "cagd-notebooks";

const arc = bezier([[2, 0], [2, 2], [0, 2]], [1, Math.SQRT1_2, 1]);
console.log(Math.hypot(...curvePoint(arc, 0.3)).toFixed(6)); // 2.000000
console.log(curvature(arc, 0.3).toFixed(6)); // 0.500000
console.log(sampleCurve(arc, 100).length); // 200
