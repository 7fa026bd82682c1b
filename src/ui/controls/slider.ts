import type {Slider} from "../../drawing/figure.js";
import {brief} from "../../drawing/format.js";
import {plainText} from "../../drawing/label.js";
import {color} from "../../drawing/palette.js";
import {parseNumber} from "../../formats/expression.js";
import {clamp} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {element, hasScreen} from "../dom.js";
import type {Store} from "../store.js";
import {setProse} from "../text-with-math.js";
import {NumberBox} from "./number-box.js";
import {playButton} from "./play.js";
import {listenToTrack} from "./track.js";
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

/** The value after an arrow key in the box: one step on, or else a hundredth of the track. */
function stepped(spec: Slider, value: number, direction: number): number {
  if (spec.step) return clamp(value + direction * spec.step, spec.min, spec.max);
  const length = toTrack(spec, spec.max) - toTrack(spec, spec.min);
  return fromTrack(spec, toTrack(spec, value) + (direction * length) / 100);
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
  listenToTrack(track, {
    move: () => set(fromTrack(spec, track.valueAsNumber)),
    end: () => store.commit(),
    restore() {
      track.value = String(toTrack(spec, current()));
    },
  });
  const box = new NumberBox({
    attributes: {"data-key": spec.key},
    digits: 4,
    get: current,
    parse: (text) => parseNumber(text, {degrees: spec.degrees ?? /°|\\circ/.test(spec.text)}),
    step: (value, direction) => stepped(spec, value, direction),
    set(typed) {
      const allowed = clamp(spec.step === 1 ? Math.round(typed) : typed, spec.min, spec.max);
      set(allowed);
      store.commit();
      if (allowed === typed) return;
      const [min, max, taken, given] = [spec.min, spec.max, current(), typed].map((value) => brief(value, 6));
      const label = plainText(spec.text);
      store.say(
        spec.step === 1
          ? t`${label} takes a whole number from ${min} to ${max}, so it is ${taken} and not ${given}.`
          : t`${label} takes a number from ${min} to ${max}, so it is ${taken} and not ${given}.`,
      );
    },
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
  const root = element("div", {class: "control slider"}, name, play, track, box.root);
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
        track.setAttribute("aria-label", plainText(spec.text));
        box.input.setAttribute("aria-label", t`${plainText(spec.text)}, typed`);
      }
      [described, shown] = [description, current()];
      // The built page keeps only attributes, and `defaultValue` is the one that sets them.
      track[hasScreen() ? "value" : "defaultValue"] = String(toTrack(spec, shown));
      box.update();
      track.setAttribute("aria-valuetext", box.input.value);
    },
  };
}
