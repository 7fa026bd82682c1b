import {memoize} from "../../geometry/memoize.js";
import {DEFAULT_LAYER} from "../layers.js";
import {APPLICATION} from "./entity.js";

const codeLines = (part: string): string =>
  part.replace(/( ?)(\d+)=/g, (_, gap, code) => `${gap && "\n"}${code.padStart(3)}\n`);

/** A template's text between its values. A drawing uses the same few templates for every point. */
const templateParts = memoize((template: TemplateStringsArray) => template.map(codeLines));

/** DXF text from a template of code=value pairs, as in tags`0=LINE 10=${x}`. A value put in may hold anything but a line end. */
export function tags(template: TemplateStringsArray, ...values: readonly (string | number)[]): string {
  const parts = templateParts(template);
  let text = "";
  for (let i = 0; i < values.length; i++) text += parts[i] + values[i];
  return `${text}${parts[values.length]}\n`;
}

/** Writes the common tags of an entity in model space. Returns its handle too, for the records that it owns. */
export type EntityStart = (type: string, layer: string, owner?: string) => {handle: string; head: string};

const section = (name: string, ...body: string[]): string => tags`0=SECTION 2=${name}` + body.join("") + tags`0=ENDSEC`;

/** A symbol table. Each record is its handle and its own tags. */
function table(name: string, owner: string, subclass = "", records: readonly (readonly string[])[] = []): string {
  return [
    tags`0=TABLE 2=${name} 5=${owner} 330=0 100=AcDbSymbolTable 70=${records.length}`,
    name === "DIMSTYLE" ? tags`100=AcDbDimStyleTable` : "",
    ...records.map(
      ([handle, own]) => tags`0=${name} 5=${handle} 330=${owner} 100=AcDbSymbolTableRecord 100=${subclass}` + own,
    ),
    tags`0=ENDTAB`,
  ].join("");
}

/** An AutoCAD 2000 drawing around some entities, with the tables, blocks and objects that CAD programs insist on. `unitCode` is its $INSUNITS. */
export function drawingText(unitCode: number, layers: string[], entities: (start: EntityStart) => string): string {
  let count = 0;
  const next = (): string => (++count).toString(16).toUpperCase();
  const [model, paper, root, groups, plotStyles, normal] = Array.from({length: 6}, next);
  const named = (names: string[], own = ""): string[][] => names.map((name) => [next(), tags`2=${name} 70=0` + own]);
  const spaces = Object.entries({"*Model_Space": model, "*Paper_Space": paper});
  const tables = [
    table("VPORT", next()),
    table(
      "LTYPE",
      next(),
      "AcDbLinetypeTableRecord",
      named(["ByBlock", "ByLayer", "Continuous"], tags`3= 72=65 73=0 40=0`),
    ),
    table("LAYER", next(), "AcDbLayerTableRecord", named(layers, tags`62=7 6=Continuous 390=${normal}`)),
    table("STYLE", next(), "AcDbTextStyleTableRecord", named(["Standard"], tags`40=0 41=1 50=0 71=0 42=2.5 3=txt 4=`)),
    table("VIEW", next()),
    table("UCS", next()),
    table("APPID", next(), "AcDbRegAppTableRecord", named(["ACAD", APPLICATION])),
    table("DIMSTYLE", next()),
    table(
      "BLOCK_RECORD",
      next(),
      "AcDbBlockTableRecord",
      spaces.map(([name, handle]) => [handle, tags`2=${name}`]),
    ),
  ];
  const start: EntityStart = (type, layer, owner = model) => {
    const handle = next();
    return {handle, head: tags`0=${type} 5=${handle} 330=${owner} 100=AcDbEntity 8=${layer}`};
  };
  const blocks = spaces.flatMap(([name, owner]) => [
    start("BLOCK", DEFAULT_LAYER, owner).head,
    tags`100=AcDbBlockBegin 2=${name} 70=0 10=0 20=0 30=0 3=${name} 1=`,
    start("ENDBLK", DEFAULT_LAYER, owner).head,
    tags`100=AcDbBlockEnd`,
  ]);
  // $MEASUREMENT is 0 in a drawing in inches or feet, and 1 in a metric one.
  const units =
    tags`9=$INSUNITS 70=${unitCode}` + (unitCode === 0 ? "" : tags`9=$MEASUREMENT 70=${Number(unitCode > 2)}`);
  // From AutoCAD 2007 on, a file is UTF-8. The older escapes are not allowed in a layer's name by every reader.
  const version = layers.some((name) => /\P{ASCII}/u.test(name)) ? "AC1021" : "AC1015";
  const body = entities(start);
  return [
    section("HEADER", tags`9=$ACADVER 1=${version} 9=$DWGCODEPAGE 3=ANSI_1252 9=$HANDSEED 5=${next()}`, units),
    section("CLASSES"),
    section("TABLES", ...tables),
    section("BLOCKS", ...blocks),
    section("ENTITIES", body),
    section(
      "OBJECTS",
      tags`0=DICTIONARY 5=${root} 330=0 100=AcDbDictionary 281=1 3=ACAD_GROUP 350=${groups} 3=ACAD_PLOTSTYLENAME 350=${plotStyles}`,
      tags`0=ACDBDICTIONARYWDFLT 5=${plotStyles} 330=${root} 100=AcDbDictionary 281=1 3=Normal 350=${normal}`,
      tags`100=AcDbDictionaryWithDefault 340=${normal} 0=ACDBPLACEHOLDER 5=${normal} 330=${plotStyles}`,
      tags`0=DICTIONARY 5=${groups} 330=${root} 100=AcDbDictionary 281=1`,
    ),
    tags`0=EOF`,
  ].join("");
}
