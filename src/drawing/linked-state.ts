import {ShapeError} from "../geometry/error.js";
import {t} from "../i18n/t.js";
import type {Figure} from "./figure.js";
import {FULL_WIDTH, layOut} from "./layout.js";
import {decodeLink} from "./link.js";
import {sceneNode} from "./render.js";
import {readPath} from "./state-path.js";
import {serialize} from "./svg-node.js";

/** Whether a value has the same kinds of thing in the same places as a model. Lists may differ in length. */
function resembles(value: unknown, model: unknown): boolean {
  if (model === null || model === undefined || value === null) return true;
  if (Array.isArray(model))
    return Array.isArray(value) && value.every((item) => item !== null && resembles(item, model[0]));
  if (typeof model !== "object") return typeof value === typeof model;
  if (typeof value !== "object" || Array.isArray(value)) return false;
  return Object.entries(model).every(
    ([key, inner]) => readPath(value, key) === undefined || resembles(readPath(value, key), inner),
  );
}

/** Counts and choices must be ones that the controls offer, or a made-up link could ask for endless work. */
function offered<State extends object>(figure: Figure<State>, state: State): boolean {
  return (figure.controls?.(state) ?? []).every((control) => {
    if (!control || !("key" in control)) return true;
    const value = readPath(state, control.key);
    if (control.kind === "choice")
      return typeof value !== "number" || control.options.some((option) => option.value === value);
    return (
      control.kind !== "slider" ||
      (typeof value === "number" && (control.step !== 1 || (value >= control.min && value <= control.max)))
    );
  });
}

function drawable<State extends object>(figure: Figure<State>, state: State): boolean {
  try {
    if (!offered(figure, state)) return false;
    const layout = layOut(figure.scene(state), FULL_WIDTH);
    const picture = sceneNode(layout, undefined, {id: figure.id, paintMeshes: () => []});
    return layout.panels.every(({projection}) => projection.scale[0] > 0) && !serialize(picture).includes("NaN");
  } catch {
    return false;
  }
}

/** Whether a state from outside, with its missing keys at their defaults, is one that the figure can draw. */
export function canShow<State extends object>(figure: Figure<State>, stored: unknown): boolean {
  return (
    stored !== null && resembles(stored, figure.state) && drawable(figure, {...figure.state, ...(stored as object)})
  );
}

/** The state that a link gives a figure, if it names that figure. Keys that it lacks keep their defaults. */
export function linkedState<State extends object>(figure: Figure<State>, fragment: string): State | undefined {
  const stored = decodeLink(figure.id, fragment);
  if (stored === undefined) return undefined;
  if (!canShow(figure, stored))
    throw new ShapeError(t`it holds values that this figure cannot show`, {code: "invalid-data"});
  return {...figure.state, ...(stored as object)};
}
