import {ShapeError} from "../geometry/error.js";
import {sentence} from "../i18n/sentence.js";

/** A shape, or the reason that there is none. An editor stays in use while its points make no curve. */
export function attempt<Shape>(make: () => Shape): {shape?: Shape; message?: string} {
  try {
    return {shape: make()};
  } catch (error) {
    if (!(error instanceof ShapeError)) throw error;
    return {message: sentence(error)};
  }
}
