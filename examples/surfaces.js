import {surface, surfaceCurvature, surfacePoint} from "cagd-notebooks";

// The saddle z = xy.
const points = [-1, 1].map((x) => [-1, 1].map((y) => [x, y, x * y]));
const saddle = surface({degree: [1, 1], points});
console.log(surfacePoint(saddle, 0.75, 0.75)); // [ 0.5, 0.5, 0.25 ]
console.log(surfaceCurvature(saddle, 0.5, 0.5).gaussian); // -1
