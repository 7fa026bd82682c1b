import {APPLICATION} from "./entity.js";

/** Group codes and their values, one after the other. */
export type Tags = readonly (string | number)[];

export function tagText(tags: Tags): string {
  return tags.map((item, i) => (i % 2 === 0 ? `${String(item).padStart(3)}\n` : `${item}\n`)).join("");
}

/** Writes the common tags of an entity in model space. Returns its handle too, for the records that it owns. */
export type EntityStart = (type: string, owner?: string) => {handle: string; tags: Tags};

const section = (name: string, body: string): string =>
  tagText([0, "SECTION", 2, name]) + body + tagText([0, "ENDSEC"]);

/** An AutoCAD 2000 drawing around some entities, with the tables, blocks and objects that CAD programs insist on. */
export function drawingText(entities: (start: EntityStart) => string): string {
  let count = 0;
  const next = (): string => (++count).toString(16).toUpperCase();
  const [model, paper, root, groups] = [next(), next(), next(), next()];
  const table = (name: string, subclass = "", records: readonly (readonly [string, Tags])[] = []): Tags => {
    const owner = next();
    const marker = name === "DIMSTYLE" ? [100, "AcDbDimStyleTable"] : [];
    const rows = records.flatMap(([handle, tags]) => [
      0,
      name,
      5,
      handle,
      330,
      owner,
      100,
      "AcDbSymbolTableRecord",
      100,
      subclass,
      ...tags,
    ]);
    return [
      0,
      "TABLE",
      2,
      name,
      5,
      owner,
      330,
      0,
      100,
      "AcDbSymbolTable",
      70,
      records.length,
      ...marker,
      ...rows,
      0,
      "ENDTAB",
    ];
  };
  const named = (names: string[], tags: Tags = []): [string, Tags][] =>
    names.map((name) => [next(), [2, name, 70, 0, ...tags]]);
  const spaces = [
    [model, "*Model_Space"],
    [paper, "*Paper_Space"],
  ];
  const tables = [
    table("VPORT"),
    table(
      "LTYPE",
      "AcDbLinetypeTableRecord",
      named(["ByBlock", "ByLayer", "Continuous"], [3, "", 72, 65, 73, 0, 40, 0]),
    ),
    table("LAYER"),
    table(
      "STYLE",
      "AcDbTextStyleTableRecord",
      named(["Standard"], [40, 0, 41, 1, 50, 0, 71, 0, 42, 2.5, 3, "txt", 4, ""]),
    ),
    table("VIEW"),
    table("UCS"),
    table("APPID", "AcDbRegAppTableRecord", named(["ACAD", APPLICATION])),
    table("DIMSTYLE"),
    table(
      "BLOCK_RECORD",
      "AcDbBlockTableRecord",
      spaces.map(([handle, name]) => [handle, [2, name]]),
    ),
  ];
  const start: EntityStart = (type, owner = model) => {
    const handle = next();
    return {handle, tags: [0, type, 5, handle, 330, owner, 100, "AcDbEntity", 8, "0"]};
  };
  const blocks = spaces.flatMap(([owner, name]) => [
    start("BLOCK", owner).tags,
    [100, "AcDbBlockBegin", 2, name, 70, 0, 10, 0, 20, 0, 30, 0, 3, name, 1, ""],
    start("ENDBLK", owner).tags,
    [100, "AcDbBlockEnd"],
  ]);
  const objects = [
    [0, "DICTIONARY", 5, root, 330, 0, 100, "AcDbDictionary", 281, 1, 3, "ACAD_GROUP", 350, groups],
    [0, "DICTIONARY", 5, groups, 330, root, 100, "AcDbDictionary", 281, 1],
  ];
  const body = entities(start);
  return [
    section(
      "HEADER",
      tagText([9, "$ACADVER", 1, "AC1015", 9, "$DWGCODEPAGE", 3, "ANSI_1252", 9, "$HANDSEED", 5, next()]),
    ),
    section("CLASSES", ""),
    section("TABLES", tagText(tables.flat())),
    section("BLOCKS", tagText(blocks.flat())),
    section("ENTITIES", body),
    section("OBJECTS", tagText(objects.flat())),
    tagText([0, "EOF"]),
  ].join("");
}
