import {expect, it} from "vitest";
import {bezier} from "../../../src/geometry/curve.js";
import {curvePoint} from "../../../src/geometry/curve-evaluate.js";
import {linspace, norm, scale} from "../../../src/geometry/vector.js";
import {circleWeight, conicKind} from "../../../src/geometry/weights/conic.js";

const corner = [
  [1, 0],
  [1, 1],
  [0, 1],
];

it.each([10, 45, 60, 85])("gives an exact circle over twice %d degrees", (degrees) => {
  const angle = (degrees * Math.PI) / 180;
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const points = [
    [-sin, cos],
    [0, 1 / cos],
    [sin, cos],
  ];
  const arc = bezier(points, [1, circleWeight(points), 1]);
  for (const u of linspace(0, 1, 11)) expect(norm(curvePoint(arc, u))).toBeCloseTo(1, 13);
});

it.each([1e-9, 1, 1e9])("names each conic at size %d", (size) => {
  const points = corner.map((point) => scale(point, size));
  const kinds = [0.5, Math.SQRT1_2, 1, 2].map((weight) => conicKind(points, weight));
  expect(kinds).toEqual(["ellipse", "circle", "parabola", "hyperbola"]);
});

it("needs equal legs for a circle, and a triangle for any conic", () => {
  const uneven = corner.with(1, [1, 2]);
  expect(conicKind(uneven, circleWeight(uneven))).toBe("ellipse");
  expect(conicKind(corner.with(1, [0.5, 0.5]), 2)).toBe("line");
  expect(conicKind([corner[0], corner[0], corner[0]], 2)).toBe("line");
});
