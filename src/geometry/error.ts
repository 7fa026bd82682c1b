/** The kinds of `ShapeError`, with what each means. A code never changes; a message may be reworded or translated. */
export type ShapeErrorCode =
  /** An argument or option is missing, of the wrong type, or not one of its allowed values. */
  | "invalid-argument"
  /** A point has the wrong number of coordinates, or there are too few or too many points. */
  | "invalid-points"
  /** A degree does not suit the points or the operation. */
  | "invalid-degree"
  /** The knots are of the wrong number, out of order or repeated too often, or a knot is not one of the curve's. */
  | "invalid-knots"
  /** The weights are of the wrong number or size, or cannot do what is asked. */
  | "invalid-weights"
  /** A unit is unknown or missing, or the shapes' units differ. */
  | "invalid-unit"
  /** A typed number or list cannot be read, or has no value. */
  | "invalid-expression"
  /** A parameter, length or index lies outside its range. */
  | "out-of-range"
  /** The denominator vanishes, or comes too close to it. */
  | "pole"
  /** Points coincide, or a direction, an area or a surface collapses. */
  | "degenerate"
  /** The data are too few, or badly placed, to fix the control points of a fit. */
  | "underdetermined"
  /** The curves do not lie in one plane. */
  | "not-planar"
  /** An outline, a path or a cage has a gap. */
  | "not-closed"
  /** A tube folds or runs into itself. */
  | "self-intersection"
  /** The tolerance cannot be met. Another may do. */
  | "tolerance-not-met"
  /** The input or the result is past a limit of size. */
  | "limit-exceeded"
  /** The operation or the format does not take this kind of shape. */
  | "unsupported-shape"
  /** The format is unknown, or cannot be read or written. */
  | "unsupported-format"
  /** The data are of a version that this program does not read. */
  | "unsupported-version"
  /** A file or a link breaks the rules of its format, or is damaged. */
  | "invalid-data"
  /** There is no shape to work on. */
  | "no-shapes"
  /** The system could not read or write a file. */
  | "file-access"
  /** The error was made without a code. */
  | "other";

/** Bad input, or a request that the geometry cannot meet. The message is one line, fit to show a user. */
export class ShapeError extends Error {
  override name = "ShapeError";
  /** The kind of error, for a program to branch on. */
  readonly code: ShapeErrorCode;

  constructor(message?: string, options?: {readonly code?: ShapeErrorCode; readonly cause?: unknown}) {
    super(message, options);
    this.code = options?.code ?? "other";
  }
}
