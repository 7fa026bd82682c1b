/** A triangle mesh in flat arrays. Triangles run anticlockwise seen from the side the normals point to. */
export interface Mesh {
  /** x, y, z for each vertex. */
  readonly positions: Float64Array;
  /** A unit vector for each vertex. */
  readonly normals: Float64Array;
  /** Three vertex indices for each triangle. */
  readonly triangles: Uint32Array;
}

/** A mesh as a file holds it, with no normals, so that faces can share their vertices across a sharp edge. */
export type Facets = Pick<Mesh, "positions" | "triangles">;

/** Two triangles for each cell of a grid of vertices stored row by row, facing along row × column. */
export function gridTriangles(rows: number, columns: number): Uint32Array {
  const triangles = new Uint32Array(6 * (rows - 1) * (columns - 1));
  let next = 0;
  for (let i = 0; i < rows - 1; i++) {
    for (let j = 0; j < columns - 1; j++) {
      const corner = i * columns + j;
      triangles[next] = triangles[next + 3] = corner;
      triangles[next + 1] = corner + columns;
      triangles[next + 2] = triangles[next + 4] = corner + columns + 1;
      triangles[next + 5] = corner + 1;
      next += 6;
    }
  }
  return triangles;
}
