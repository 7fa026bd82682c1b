import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";
import {add, addScaled, lerp, scale, type Vec} from "../vector.js";

/** A closed mesh of polygons. Each face lists its vertices anticlockwise, seen from outside. */
export interface Cage {
  readonly points: readonly Vec[];
  readonly faces: readonly (readonly number[])[];
}

export interface Edge {
  readonly ends: readonly [number, number];
  readonly faces: number[];
}

function mean(points: readonly Vec[]): Vec {
  return scale(points.reduce(add), 1 / points.length);
}

/** Each edge once, and for each face the index of the edge that leaves each of its corners. */
export function cageEdges({points, faces}: Cage): {edges: Edge[]; ofFace: number[][]} {
  const edges: Edge[] = [];
  const indices = new Map<number, number>();
  const ofFace = faces.map((face, f) =>
    face.map((from, corner) => {
      const to = face[(corner + 1) % face.length];
      const key = Math.min(from, to) * points.length + Math.max(from, to);
      const index = indices.get(key) ?? edges.push({ends: [from, to], faces: []}) - 1;
      indices.set(key, index);
      edges[index].faces.push(f);
      return index;
    }),
  );
  return {edges, ofFace};
}

/** One round of Catmull and Clark's scheme (1978). Its points are the vertex points, the edge points and the face points. */
export function catmullClark(cage: Cage): Cage {
  const {points, faces} = cage;
  const {edges, ofFace} = cageEdges(cage);
  const facePoints = faces.map((face) => mean(face.map((i) => points[i])));
  const edgePoints = edges.map(({ends, faces: sides}) => {
    if (sides.length !== 2)
      throw new ShapeError(t`the cage is not closed at the edge from ${ends[0]} to ${ends[1]}`, {code: "not-closed"});
    return mean([points[ends[0]], points[ends[1]], facePoints[sides[0]], facePoints[sides[1]]]);
  });
  const facesAt = points.map((): Vec[] => []);
  const midpointsAt = points.map((): Vec[] => []);
  for (const [f, face] of faces.entries()) for (const i of face) facesAt[i].push(facePoints[f]);
  for (const {ends} of edges) for (const i of ends) midpointsAt[i].push(lerp(points[ends[0]], points[ends[1]], 1 / 2));
  const vertexPoints = points.map((old, i) => {
    const valence = midpointsAt[i].length;
    return scale(addScaled(addScaled(mean(facesAt[i]), mean(midpointsAt[i]), 2), old, valence - 3), 1 / valence);
  });
  const [firstEdge, firstFace] = [points.length, points.length + edges.length];
  return {
    points: [...vertexPoints, ...edgePoints, ...facePoints],
    faces: faces.flatMap((face, f) =>
      face.map((i, corner) => [
        i,
        firstEdge + ofFace[f][corner],
        firstFace + f,
        firstEdge + ofFace[f][(corner + face.length - 1) % face.length],
      ]),
    ),
  };
}
