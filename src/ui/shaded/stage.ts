import {splitShadows} from "../../drawing/mesh/studio.js";
import type {Projection} from "../../drawing/projection.js";
import type {MeshMark} from "../../drawing/scene.js";
import type {Vec} from "../../geometry/vector.js";
import {type Batch, createProgram, type Program, type ProgramSource} from "./program.js";
import {RIBBONS, ribbonBatch} from "./ribbons.js";
import {FINISHES, surfaceBatch} from "./surfaces.js";

export interface ShadedPanel {
  readonly meshes: readonly MeshMark[];
  readonly projection: Projection;
}

export interface Shot {
  readonly panels: readonly ShadedPanel[];
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

/** A WebGL context and the buffers in it. */
export interface Stage {
  /** Whether the processor stands in for a graphics card. */
  readonly software: boolean;
  /** Starts a picture. */
  render(shot: Shot): void;
  /** Whether `picture` would return without waiting. */
  ready(): boolean;
  /** Takes the picture, or nothing if the context is lost. */
  picture(): ImageBitmap | undefined;
  dispose(): void;
}

/** The longest side of a picture in device pixels. WebGL 2 devices in use allow at least this. */
const LONGEST_SIDE = 4096;

function isSoftware(context: WebGL2RenderingContext): boolean {
  // Firefox names the renderer openly, and warns about the extension that other browsers need.
  const open = context.getParameter(context.RENDERER);
  const hidden = /WebKit/.test(open) && context.getExtension("WEBGL_debug_renderer_info");
  const name = hidden ? context.getParameter(hidden.UNMASKED_RENDERER_WEBGL) : open;
  return /SwiftShader|llvmpipe|software|basic render/i.test(name);
}

/** Undefined if the browser gives no WebGL 2 context. */
export function createStage(onLoss: () => void): Stage | undefined {
  if (typeof OffscreenCanvas === "undefined") return undefined;
  const canvas = new OffscreenCanvas(1, 1);
  const context = canvas.getContext("webgl2", {antialias: true, powerPreference: "low-power"});
  if (!context) return undefined;
  canvas.addEventListener("webglcontextlost", onLoss);
  context.enable(context.DEPTH_TEST);
  context.depthFunc(context.LEQUAL);
  context.blendFuncSeparate(context.SRC_ALPHA, context.ONE_MINUS_SRC_ALPHA, context.ONE, context.ONE_MINUS_SRC_ALPHA);
  const programs = new Map<ProgramSource, Program>();
  let fence: WebGLSync | null = null;

  const paint = ({meshes, projection}: ShadedPanel, size: Vec): void => {
    const draw = (source: ProgramSource, batch: Batch, opaque: boolean): void => {
      const program = programs.get(source) ?? createProgram(context, source);
      programs.set(source, program);
      context.depthMask(opaque);
      context[opaque ? "disable" : "enable"](context.BLEND);
      program(batch, size);
    };
    const [shadows, solids] = splitShadows(meshes);
    for (const mark of shadows) draw(FINISHES.shadow, surfaceBatch(mark, projection), false);
    for (const mark of solids) draw(FINISHES[mark.finish ?? "gloss"], surfaceBatch(mark, projection), true);
    for (const mark of meshes.flatMap(({lines}) => lines ?? [])) draw(RIBBONS, ribbonBatch(mark, projection), false);
  };

  return {
    software: isSoftware(context),
    render({panels, width, height, pixelRatio}) {
      if (context.isContextLost()) return;
      const ratio = Math.min(pixelRatio, LONGEST_SIDE / Math.max(width, height));
      const [columns, rows] = [width, height].map((size) => Math.max(1, Math.round(size * ratio)));
      if (canvas.width !== columns || canvas.height !== rows) [canvas.width, canvas.height] = [columns, rows];
      context.viewport(0, 0, columns, rows);
      context.disable(context.SCISSOR_TEST);
      context.depthMask(true);
      context.clear(context.COLOR_BUFFER_BIT | context.DEPTH_BUFFER_BIT);
      context.enable(context.SCISSOR_TEST);
      for (const panel of panels) {
        const {left, top, width: across, height: down} = panel.projection.frame;
        const [x, y, w, h] = [left, height - top - down, across, down].map((length) => Math.round(length * ratio));
        context.scissor(x, y, w, h);
        paint(panel, [width, height]);
      }
      context.deleteSync(fence);
      fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
      context.flush();
    },
    ready: () => !fence || context.getSyncParameter(fence, context.SYNC_STATUS) !== context.UNSIGNALED,
    picture: () => (context.isContextLost() ? undefined : canvas.transferToImageBitmap()),
    dispose() {
      canvas.removeEventListener("webglcontextlost", onLoss);
      // Giving up the context frees every buffer and program in it.
      context.getExtension("WEBGL_lose_context")?.loseContext();
    },
  };
}
