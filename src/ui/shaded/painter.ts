// A worker that renders plans. The bundle that holds this module is also the worker's script, so no address is needed.

import type {Plan} from "./plan.js";
import {freeRoom, giveUpRoom} from "./room.js";
import {createStage, type Stage} from "./stage.js";

interface Order {
  readonly plan: Plan;
  readonly antialias: boolean;
  readonly room: ArrayBuffer;
}

interface Delivery {
  readonly picture?: ImageBitmap;
  readonly room: ArrayBuffer;
}

const NAME = "shading";

function takeOrders(): void {
  const stages = new Map<boolean, Stage | undefined>();
  globalThis.onmessage = ({data: {plan, antialias, room}}: MessageEvent<Order>) => {
    const stage = stages.get(antialias) ?? createStage(antialias, () => stages.delete(antialias));
    stages.set(antialias, stage);
    const picture = stage?.render(plan);
    postMessage({picture, room} satisfies Delivery, {transfer: picture ? [picture, room] : [room]});
  };
}

if (!("document" in globalThis) && (globalThis as {name?: string}).name === NAME) takeOrders();

/** Renders one picture at a time, away from the page's thread. */
export class Painter {
  private worker?: Worker;
  private deliver?: (picture?: ImageBitmap) => void;

  constructor() {
    try {
      this.worker = new Worker(import.meta.url, {type: "module", name: NAME});
    } catch {
      // A page's security policy may forbid workers.
      return;
    }
    this.worker.onmessage = ({data}: MessageEvent<Delivery>) => {
      freeRoom(data.room);
      this.deliver?.(data.picture);
    };
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.dispose();
    };
  }

  /** The picture, or nothing if the worker cannot make it. */
  paint(plan: Plan, antialias: boolean): Promise<ImageBitmap | undefined> {
    return new Promise((deliver) => {
      this.deliver = deliver;
      if (!this.worker) return deliver(undefined);
      const room = giveUpRoom();
      this.worker.postMessage({plan, antialias, room} satisfies Order, [room]);
    });
  }

  dispose(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.deliver?.();
  }
}
