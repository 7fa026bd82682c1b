import {ShapeError} from "../../geometry/error.js";
import {metadataOf} from "../../geometry/metadata.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {pointsIn} from "../instancing.js";
import {layerKey} from "../layers.js";
import {checkCount, checkPointCount, LIMITS} from "../limits.js";
import {oneLine, within} from "../messages.js";
import type {ReadContext} from "../read-context.js";
import type {Spline} from "../shape.js";
import {Skipped} from "../skipped-counts.js";
import {CURVE_READERS, heavyPolyline, type Vertex} from "./curves.js";
import type {Entity} from "./entity.js";

export interface Block {
  readonly base: Vec;
  /** Its shapes, and its INSERT records. */
  readonly items: (Spline | Entity)[];
  readonly skipped: Skipped;
  /** Thrown only if the block is used. */
  fault?: ShapeError;
}

const newBlock = (base: Vec = [0, 0, 0]): Block => ({base, items: [], skipped: new Skipped()});

/** The flags of a POLYLINE that is a list of faces, and of a VERTEX that only guides a smoothed polyline. */
const POLYFACE = 64;
const FRAME = 16;
/** The flag of a LAYER. */
const FROZEN = 1;
/** Records that belong to the one before. */
const FOLLOWERS = ["SEQEND", "ATTRIB", "VERTEX"];

/** Gathers the records of a DXF file, in order, into model space, paper space and blocks. */
export class Drawing {
  readonly model = newBlock();
  readonly paper = newBlock();
  /** By name in capitals: DXF names ignore case. */
  readonly blocks = new Map<string, Block>();
  /** The layers that do not show, by name in capitals. */
  readonly hiddenLayers = new Map<string, "off" | "frozen">();
  unitCode = 0;
  hasEntities = false;
  section: string | undefined;
  #block: Block | undefined;
  #polyline: {readonly entity: Entity; readonly vertices: Vertex[]} | undefined;
  #references = 0;

  constructor(private readonly context: ReadContext) {}

  add(entity: Entity): void {
    const {type} = entity;
    if (type !== "VERTEX" && this.#polyline) {
      const {entity: polyline, vertices} = this.#polyline;
      this.#polyline = undefined;
      this.#addShape(polyline, () => heavyPolyline(polyline, vertices));
    }
    if (type === "SECTION" || type === "ENDSEC") {
      this.section = type === "SECTION" ? entity.block.toUpperCase() : undefined;
      this.hasEntities ||= this.section === "ENTITIES";
      this.unitCode = entity.unitCode ?? this.unitCode;
      this.#block = undefined;
    } else if (this.section === "TABLES" && type === "LAYER") {
      const state = entity.number(70, 0) & FROZEN ? "frozen" : entity.isOff && "off";
      if (state) this.hiddenLayers.set(layerKey(entity.block), state);
    } else if (this.section === "BLOCKS" && type === "BLOCK") {
      this.#countReference();
      this.#block = newBlock(entity.point(10, [0, 0, 0]));
      this.blocks.set(entity.block.toUpperCase(), this.#block);
      if (entity.number(70, 0) & 4) this.#block.skipped.add((n) => t`${n} BLOCK in another file`);
      this.#attempt(entity, () => undefined);
    } else if (this.section === "BLOCKS" && type === "ENDBLK") this.#block = undefined;
    else if (type !== "EOF") {
      if (this.section === "ENTITIES" && !FOLLOWERS.includes(type)) {
        this.#block = entity.number(67, 0) === 1 ? this.paper : this.model;
      }
      if (this.#block) this.#addEntity(entity, this.#block);
    }
  }

  #addEntity(entity: Entity, block: Block): void {
    const {type} = entity;
    const read = CURVE_READERS.get(type);
    const vertices = this.#polyline?.vertices;
    if (type === "VERTEX" && vertices && !(entity.number(70, 0) & FRAME)) {
      checkPointCount(vertices.length + 1);
      this.#attempt(entity, () => vertices.push({point: entity.point(10), bulge: entity.number(42, 0)}));
    } else if (FOLLOWERS.includes(type)) return;
    // A dynamic block holds all its states, and hides all but one.
    else if (entity.number(60, 0) === 1)
      block.skipped.add((n) => (n === 1 ? t`1 invisible object` : t`${n} invisible objects`));
    else if (read) this.#addShape(entity, () => read(entity, this.context));
    else if (type === "POLYLINE" && entity.number(70, 0) & POLYFACE) block.skipped.add((n) => t`${n} polyface mesh`);
    else if (type === "POLYLINE") this.#polyline = {entity, vertices: []};
    else if (type === "INSERT") {
      this.#countReference();
      this.#attempt(entity, () => block.items.push(entity));
    } else block.skipped.add((n) => t`${n} ${oneLine(type.slice(0, 40))}`);
  }

  #countReference(): void {
    checkCount(++this.#references, LIMITS.elements, (most) => t`more than ${most} blocks and inserts, the limit`);
  }

  #addShape(entity: Entity, read: () => Spline | undefined): void {
    let points = 0;
    this.#attempt(entity, () => {
      const found = read();
      if (found)
        this.#block?.items.push({...found, ...metadataOf({name: entity.name ?? entity.layer, layer: entity.layer})});
      else this.#block?.skipped.add((n) => t`${n} ${entity.type} of no length`);
      points = found ? pointsIn(found) : 0;
    });
    this.context.count(points);
  }

  #attempt(entity: Entity, work: () => void): void {
    if (!this.#block || this.#block.fault) return;
    try {
      within(`${entity.place}: ${entity.type}`, () => {
        if (entity.fault) throw new ShapeError(entity.fault, {code: "invalid-data"});
        work();
      });
    } catch (error) {
      if (this.#block === this.model || !(error instanceof ShapeError)) throw error;
      this.#block.fault = error;
    }
  }
}
