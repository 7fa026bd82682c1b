import type {Slider} from "../../drawing/figure.js";
import {plainText} from "../../drawing/label.js";
import {color} from "../../drawing/palette.js";
import {clamp} from "../../geometry/vector.js";
import {element, hasScreen} from "../dom.js";
import {setProse} from "../prose.js";
import type {Store} from "../store.js";
import {playButton} from "./play.js";
import {type ControlOf, edited, fieldValue, type Widget} from "./widget.js";

function toTrack({log}: Slider, value: number): number {
  return log ? Math.log10(Math.max(value, Number.MIN_VALUE)) : value;
}

/** The value at a place on the track, rounded to what a reader would type. */
function fromTrack({min, max, step, log}: Slider, position: number): number {
  if (log) {
    const value = Number((10 ** position).toPrecision(3));
    return clamp(step ? Math.round(value / step) * step : value, min, max);
  }
  const grain = step ?? 10 ** Math.floor(Math.log10((max - min) / 200 || 1));
  const origin = step ? min : 0;
  return clamp(Number((origin + Math.round((position - origin) / grain) * grain).toPrecision(12)), min, max);
}

export function sliderWidget<State extends object>(
  store: Store<State>,
  first: ControlOf<State, "slider">,
): Widget<ControlOf<State, "slider">> {
  let spec = first;
  const current = (): number => fieldValue(store.state, spec) as number;
  const set = (value: number): void => {
    if (value !== current()) store.update(() => edited(store.state, spec, value));
  };
  const name = element("span", {class: "control-name"});
  const track = element("input", {type: "range", "data-key": spec.key});
  const box = element("input", {type: "number", "data-key": spec.key});
  track.addEventListener("input", () => set(fromTrack(spec, track.valueAsNumber)));
  track.addEventListener("change", () => store.commit());
  box.addEventListener("change", () => {
    const typed = box.valueAsNumber;
    const allowed = clamp(spec.step === 1 ? Math.round(typed) : typed, spec.min, spec.max);
    if (Number.isFinite(typed)) set(allowed);
    store.commit();
    box.value = String(current());
    if (allowed !== typed)
      store.say(
        `${plainText(spec.text)} takes a ${spec.step === 1 ? "whole " : ""}number from ${spec.min} to ${spec.max}.`,
      );
  });
  const ends = (): number[] => [spec.min, spec.max].map((end) => toTrack(spec, end));
  const play =
    spec.play !== undefined &&
    playButton({
      name: plainText(spec.text),
      seconds: spec.play,
      share: () => (toTrack(spec, current()) - ends()[0]) / (ends()[1] - ends()[0]),
      seek: (share) => set(fromTrack(spec, ends()[0] + share * (ends()[1] - ends()[0]))),
      stopped: () => store.commit(),
    });
  const root = element("div", {class: "control slider"}, name, play, track, box);
  let described = "";
  let shown: number | undefined;
  return {
    root,
    update(next) {
      spec = next;
      const description = JSON.stringify(spec);
      if (description === described && current() === shown) return;
      if (description !== described) {
        setProse(name, spec.text);
        root.style.setProperty("--tone", color(spec.tone ?? "ink"));
        [track.min, track.max] = ends().map(String);
        track.step = spec.step && !spec.log ? String(spec.step) : "any";
        box.step = spec.step === 1 ? "1" : "any";
        track.setAttribute("aria-label", plainText(spec.text));
        box.setAttribute("aria-label", `${plainText(spec.text)}, typed`);
      }
      [described, shown] = [description, current()];
      // The built page keeps only attributes, and `defaultValue` is the one that sets them.
      const field = hasScreen() ? "value" : "defaultValue";
      track[field] = String(toTrack(spec, shown));
      box[field] = String(Number(shown.toPrecision(4)));
      track.setAttribute("aria-valuetext", box.value);
    },
  };
}
