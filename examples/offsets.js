import {bezier, curvePoint, offsetCurves} from "cagd-notebooks";

// Anticlockwise, so the left is the inside.
const arc = bezier([[2, 0], [2, 2], [0, 2]], [1, Math.SQRT1_2, 1]);
const {runs} = offsetCurves([arc], {distance: 0.5, tolerance: 1e-6});
console.log(Math.hypot(...curvePoint(runs[0], 0.3)).toFixed(4)); // 1.5000
