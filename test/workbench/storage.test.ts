import {expect, test} from "vitest";
import {curve} from "../../src/geometry/curve.js";
import {EXAMPLES} from "../../src/workbench/state/examples.js";
import {newSheet} from "../../src/workbench/state/state.js";
import {readSheet, sheetText} from "../../src/workbench/storage/sheet-format.js";
import {SheetStorage} from "../../src/workbench/storage/sheet-storage.js";

function storageOf(entries = {}, quota = Number.POSITIVE_INFINITY) {
  const map = new Map<string, string>(Object.entries(entries));
  return {
    map,
    get length() {
      return map.size;
    },
    key: (i) => [...map.keys()][i],
    getItem: (key) => map.get(key) ?? null,
    removeItem: (key) => map.delete(key),
    setItem(key, text) {
      if ([...new Map(map).set(key, text).values()].join("").length > quota) throw new Error("quota");
      map.set(key, text);
    },
  };
}

const zigzag = (count: number) => curve({degree: 1, points: Array.from({length: count}, (_, i) => [i, i % 2])});
const namesIn = (storage) =>
  new SheetStorage(() => storage)
    .load()
    .sheets.map(({name}) => name)
    .sort();

test("every kind of shape comes back exactly, with its name and its mark as an offset", () => {
  const rational = curve({...zigzag(3), name: "</script>", weights: [1, 1 / 3, 1], knots: [0, 0, 0.1, 7, 7]});
  const sheet = newSheet("名 <b>", [...Object.values(EXAMPLES).map((make) => make()), rational]);
  const marked = {...sheet, items: [...sheet.items, {shape: zigzag(2), offset: true}]};
  expect(readSheet(sheet.id, sheetText(marked))).toEqual(marked);
});

test.each([
  ['{"version": 1, "name": "a", "offs', "damaged"],
  ["null", "damaged"],
  ['{"version": 2}', "version 2"],
  ['{"version": 1, "name": "a", "offsets": [], "shapes": [{"type": "curve", "points": [[0]]}]}', "shapes[0]"],
])("%s is reported and outlives saving, until it is discarded", (text, reason) => {
  const key = "cagd-workbench/sheet/bad";
  const storage = storageOf({[key]: text, "cagd-workbench/sheet/good": sheetText(newSheet("good", [zigzag(2)]))});
  const saved = new SheetStorage(() => storage);
  const {sheets, unreadable} = saved.load();
  expect(sheets.map(({name}) => name)).toEqual(["good"]);
  expect(unreadable).toEqual([{key, text, reason: expect.stringContaining(reason)}]);
  saved.save([{...newSheet("same id", []), id: "bad"}], "bad");
  expect([storage.getItem(key), namesIn(storage)]).toEqual([text, ["same id"]]);
  saved.discard(unreadable[0]);
  expect(storage.getItem(key)).toBeNull();
});

test("a sheet that outgrows the quota keeps its last state, spares the others, and is saved once there is room", () => {
  const storage = storageOf({}, 1500);
  const saved = new SheetStorage(() => storage);
  const [a, b] = [newSheet("a", [zigzag(2)]), newSheet("b", [zigzag(100)])];
  expect(saved.save([a, b], a.id).unsaved).toEqual([]);
  const [grown, renamed] = [
    {...a, name: "grown", items: [{shape: zigzag(120)}]},
    {...b, name: "renamed"},
  ];
  expect(saved.save([grown, renamed], a.id).unsaved).toEqual([grown]);
  expect(namesIn(storage)).toEqual(["a", "renamed"]);
  expect(saved.save([grown], a.id).unsaved).toEqual([]);
  expect(namesIn(storage)).toEqual(["grown"]);
});

test("two tabs neither overwrite nor delete each other's work", () => {
  const storage = storageOf({"cagd-workbench/sheet/s": sheetText(newSheet("start", [zigzag(2)]))});
  const [first, second, third] = [0, 1, 2].map(() => new SheetStorage(() => storage));
  const [[a], [b]] = [first, second, third].map((saved) => saved.load().sheets);
  expect(first.save([{...a, name: "first"}], "s").forked).toEqual([]);
  expect(second.save([{...b, name: "second"}], "s").forked).toHaveLength(1);
  expect(second.save([{...b, name: "second again"}], "s").forked).toEqual([]);
  third.save([], "s");
  expect(namesIn(storage)).toEqual(["first", "second again"]);
});

test("with storage switched off, only changed work counts as unsaved", () => {
  const saved = new SheetStorage(() => {
    throw new Error("denied");
  });
  const [example, own] = [newSheet("example", []), newSheet("own", [])];
  expect(saved.load()).toEqual({sheets: [], unreadable: []});
  saved.treatAsSaved(example);
  expect(saved.save([example, own], own.id).unsaved).toEqual([own]);
});
