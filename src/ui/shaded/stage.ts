import {OrthographicCamera, Scene, WebGLRenderer} from "three";
import type {Projection} from "../../drawing/projection.js";
import type {MeshMark} from "../../drawing/scene.js";
import {createLinesPart, fillLinesPart} from "./lines-part.js";
import type {Part} from "./part.js";
import {createSurfacePart, fillSurfacePart} from "./surface-part.js";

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

/** How far the view reaches before and behind the camera's centre, in pixels: 24 bits resolve a hundredth of one. */
const REACH = 65536;
/** The longest side of a picture in device pixels. WebGL 2 devices in use allow at least this. */
const LONGEST_SIDE = 4096;

const KINDS = {gloss: () => createSurfacePart(false), zebra: () => createSurfacePart(true), lines: createLinesPart};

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
  const renderer = new WebGLRenderer({canvas, context, alpha: true});
  renderer.sortObjects = false;
  renderer.autoClear = false;
  renderer.setClearAlpha(0);
  canvas.addEventListener("webglcontextlost", onLoss);
  const scene = new Scene();
  const camera = new OrthographicCamera(0, 1, 0, 1, -REACH, REACH);
  const pools: Record<keyof typeof KINDS, Part[]> = {gloss: [], zebra: [], lines: []};
  let fence: WebGLSync | null = null;

  function arrange({meshes, projection}: ShadedPanel): void {
    const used = {gloss: 0, zebra: 0, lines: 0};
    const take = (kind: keyof typeof KINDS): Part => {
      pools[kind][used[kind]] ??= KINDS[kind]();
      const part = pools[kind][used[kind]++];
      scene.add(part.object);
      return part;
    };
    scene.clear();
    for (const mark of meshes) {
      fillSurfacePart(take(mark.finish ?? "gloss"), mark, projection);
      for (const lines of mark.lines ?? []) fillLinesPart(take("lines"), lines, projection);
    }
  }

  return {
    software: isSoftware(context),
    render({panels, width, height, pixelRatio}) {
      if (context.isContextLost()) return;
      const ratio = Math.min(pixelRatio, LONGEST_SIDE / Math.max(width, height));
      const [columns, rows] = [width, height].map((size) => Math.max(1, Math.round(size * ratio)));
      if (canvas.width !== columns || canvas.height !== rows) renderer.setSize(columns, rows, false);
      camera.right = width;
      camera.bottom = height;
      camera.updateProjectionMatrix();
      renderer.setScissorTest(false);
      renderer.clear();
      renderer.setScissorTest(true);
      for (const panel of panels) {
        const {left, top, width: across, height: down} = panel.projection.frame;
        renderer.setScissor(left * ratio, rows - (top + down) * ratio, across * ratio, down * ratio);
        arrange(panel);
        renderer.render(scene, camera);
      }
      context.deleteSync(fence);
      fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
      context.flush();
    },
    ready: () => !fence || context.getSyncParameter(fence, context.SYNC_STATUS) !== context.UNSIGNALED,
    picture: () => (context.isContextLost() ? undefined : canvas.transferToImageBitmap()),
    dispose() {
      canvas.removeEventListener("webglcontextlost", onLoss);
      renderer.dispose();
      // Giving up the context frees every buffer and program in it.
      context.getExtension("WEBGL_lose_context")?.loseContext();
    },
  };
}
