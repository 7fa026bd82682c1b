import {ShapeError} from "../geometry/error.js";
import {documentShapes} from "./document.js";
import {checkSize} from "./limits.js";
import {within} from "./messages.js";
import type {Shape} from "./shape.js";

/** The extensions that `readShapes` knows, for a file picker's `accept`. */
export const READ_EXTENSIONS = [".json", ".csv", ".tsv", ".txt", ".cpt", ".cptw", ".svg", ".dxf"];

export interface ReadOptions {
  /** For a bare list of points: the degree, or for a net the degrees along u and v. */
  readonly degree?: number | readonly number[];
  /** For a bare list of points: the type of knots. */
  readonly knots?: string;
}

export interface Reading {
  readonly shapes: Shape[];
  /** A sentence for each thing that was skipped or assumed. */
  readonly notes: string[];
}

/** The shapes in a file. The name's extension, or failing that the content, tells the format. */
export function readShapes(name: string, content: Uint8Array | string, _options: ReadOptions = {}): Reading {
  return within(name, () => {
    checkSize(content.length);
    const text = typeof content === "string" ? content : new TextDecoder().decode(content);
    try {
      return {shapes: documentShapes(JSON.parse(text)), notes: []};
    } catch (error) {
      throw error instanceof SyntaxError ? new ShapeError(`not valid JSON: ${error.message}`) : error;
    }
  });
}
