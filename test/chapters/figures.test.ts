import {existsSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {catalogue} from "../../src/chapters/catalogue.js";
import {plainText} from "../../src/drawing/label.js";
import {layOut} from "../../src/drawing/layout.js";
import {encodeLink} from "../../src/drawing/link.js";
import {linkedState} from "../../src/drawing/linked-state.js";
import {flattenMarks} from "../../src/drawing/marks.js";
import {sceneNode, stillPicture} from "../../src/drawing/render.js";
import {serialize} from "../../src/drawing/svg-node.js";
import {ShapeError} from "../../src/geometry/error.js";
import {edited} from "../../src/ui/controls/widget.js";
import {placeHandles} from "../../src/ui/handle-layer.js";

function handlesOf(scene) {
  return scene.panels.flatMap(({marks}) => flattenMarks(marks)).filter(({kind}) => kind === "handle");
}

/** Each control at each of its extremes, and the first handles dropped on their neighbours and on the origin. */
function awkwardChanges(figure) {
  const {state} = figure;
  const settings = (figure.controls?.(state) ?? []).filter(Boolean).flatMap((control) => {
    const values = {
      slider: [control.min, control.max],
      toggle: [true, false],
      choice: control.options?.map(({value}) => value),
    };
    return control.kind === "button"
      ? [control.apply]
      : (values[control.kind] ?? []).map((value) => () => edited(state, control, value));
  });
  const handles = handlesOf(figure.scene(state)).slice(0, 6);
  const moves = handles.flatMap(({move, at}, i) => {
    const neighbour = handles[(i + 1) % handles.length].at;
    return [() => move(at.map((_, d) => neighbour[d] ?? 0)), () => move(at.map(() => 0))];
  });
  return [...settings, ...moves];
}

/** Everything that a reader is shown in a state, as text. */
function shown(figure, state): string {
  const scene = figure.scene(state);
  const picture = serialize(sceneNode(layOut(scene, 720), scene.message, {id: figure.id, paintMeshes: () => []}));
  const controls = (figure.controls?.(state) ?? [])
    .filter(Boolean)
    .flatMap((control) => [control, ...(control.options ?? [])]);
  const prose = [
    ...(scene.readouts ?? []).flatMap(({text, value}) => [text, value]),
    ...controls.map(({text}) => text),
    figure.goal?.check(state).feedback ?? "",
  ];
  return [picture, ...[figure.title, figure.caption, ...prose].map(plainText)].join("\n");
}

/** A failed number, or TeX that the label setter does not know. */
const FAULT = /.{0,40}(NaN|Infinity|undefined|\\|\$).{0,40}/;

test("every figure has an id of its own", () => {
  expect(new Set(catalogue.map(({figure}) => figure.id)).size).toBe(catalogue.length);
});

for (const {figure, page} of catalogue) {
  describe(`${page} ${figure.id}`, () => {
    test("matches its snapshot", async () => {
      await expect(stillPicture(figure)).toMatchFileSnapshot(`snapshots/${figure.id}.svg`);
    });

    test("starts sound, with every handle in sight and its source on disk", () => {
      const scene = figure.scene(figure.state);
      expect(FAULT.exec(shown(figure, figure.state))?.[0]).toBeUndefined();
      for (const width of [720, 358]) {
        expect(placeHandles(layOut(scene, width)).flatMap(({parked, mark}) => (parked ? mark.id : []))).toEqual([]);
      }
      const ids = handlesOf(scene).map(({id}) => id);
      expect(ids).toEqual([...new Set(ids)]);
      expect(figure.source.length).toBeGreaterThan(0);
      expect(figure.source.filter((path) => !existsSync(`src/${path}`))).toEqual([]);
    });

    test("meets awkward states with a picture or a sentence, and can link to each", () => {
      for (const change of [() => ({}), ...awkwardChanges(figure)]) {
        let state: object;
        try {
          state = {...figure.state, ...change()};
          figure.scene(state);
        } catch (error) {
          if (error instanceof ShapeError) continue;
          throw error;
        }
        expect(FAULT.exec(shown(figure, state))?.[0], JSON.stringify(state).slice(0, 400)).toBeUndefined();
        const restored = linkedState(figure, encodeLink(figure.id, state));
        expect(shown(figure, restored)).toBe(shown(figure, state));
      }
    });

    if (figure.goal) {
      test("is solved by its solution and not at its start", () => {
        const {check, solution} = figure.goal;
        expect(check(figure.state).solved).toBe(false);
        expect(check({...figure.state, ...solution(figure.state)}).solved).toBe(true);
      });
    }
  });
}
