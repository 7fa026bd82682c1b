/** Bad input, or a request that the geometry cannot meet. The message is one line, fit to show a user. */
export class ShapeError extends Error {
  override name = "ShapeError";
}
