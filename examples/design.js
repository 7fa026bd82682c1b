import {curve, curveKnots, curvePoint, pullCurve} from "cagd-notebooks";

const points = [[0, 0], [1, 0], [1, 2], [6, 2]];
const knots = curveKnots("riesenfeld", 2, points);
console.log(knots.join(" ")); // 0 0 0 0.25 1 1 1

const pulled = pullCurve(curve({degree: 2, points, knots}), 0.5, [2, 3]);
console.log(curvePoint(pulled, 0.5)[1].toFixed(6)); // 3.000000
