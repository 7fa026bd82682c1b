import {Painter} from "./painter.js";
import {planShot, type ShadedPanel, type Shot} from "./plan.js";
import {createStage, type Stage} from "./stage.js";

export interface ShadedView {
  /**
   * Draws the meshes on a transparent picture of `width` by `height` CSS pixels. The page sets the canvas's CSS size.
   * False if WebGL has failed for now, and the canvas still holds its last picture.
   */
  draw(panels: readonly ShadedPanel[], width: number, height: number, pixelRatio: number): boolean;
  dispose(): void;
}

interface Screen {
  readonly context: ImageBitmapRenderingContext;
  /** The last thing that it was asked to show. */
  shot?: Shot;
  /** Set while it has changed lately. */
  restTimer?: ReturnType<typeof setTimeout>;
  drafting?: boolean;
  /** Set while it waits for the painter only to warm that up. */
  rehearsing?: boolean;
}

/** The milliseconds given to a graphics driver to come back, before a lost context is replaced. */
const RECOVERY = 500;
/** A software renderer pays for every pixel, so it draws a moving figure at this pixel ratio, and sharply once it rests. */
const DRAFT_RATIO = 0.7;
/** The milliseconds without a change after which a figure is at rest. */
const REST = 250;

// Browsers allow a page only a few WebGL contexts, so all views draw on one stage and each keeps its own bitmap.
let stage: Stage | undefined;
let painter: Painter | undefined;
const screens = new Set<Screen>();
const waiting = new Set<Screen>();
/** The screen that the painter's picture is for, unless that has been overtaken. */
let inProgress: Screen | undefined;
let working = false;

function closeStage(): void {
  stage?.dispose();
  stage = undefined;
}

function openStage(): Stage | undefined {
  stage ??= createStage(true, () => {
    closeStage();
    setTimeout(() => screens.forEach(drawNow), RECOVERY);
  });
  return stage;
}

function present({context}: Screen, picture: ImageBitmap): void {
  if (context.canvas.width !== picture.width) context.canvas.width = picture.width;
  if (context.canvas.height !== picture.height) context.canvas.height = picture.height;
  context.transferFromImageBitmap(picture);
}

function withdraw(screen: Screen): void {
  waiting.delete(screen);
  screen.drafting = false;
  if (inProgress === screen) inProgress = undefined;
}

function drawNow(screen: Screen): boolean {
  withdraw(screen);
  const picture = screen.shot && openStage()?.render(planShot(screen.shot));
  if (picture) present(screen, picture);
  return Boolean(picture);
}

function draftOf(shot: Shot): Shot {
  const panels = shot.panels.map(({meshes, projection}) => ({
    meshes: meshes.map((mark) => ({...mark, ...mark.rough?.()})),
    projection,
  }));
  return {...shot, panels, pixelRatio: Math.min(shot.pixelRatio, DRAFT_RATIO)};
}

/** Has the painter compile its shaders on a tiny picture. Left to the first drag, that holds it up for most of a second. */
async function rehearse(worker: Painter, shot: Shot): Promise<void> {
  for (const antialias of [false, true])
    (await worker.paint(planShot({...draftOf(shot), pixelRatio: 0.1}), antialias))?.close();
}

async function paintWaiting(): Promise<void> {
  try {
    for (const screen of waiting) {
      waiting.delete(screen);
      const {shot, drafting} = screen;
      if (!shot) continue;
      inProgress = screen;
      painter ??= new Painter();
      if (screen.rehearsing) {
        await rehearse(painter, shot);
        continue;
      }
      const picture = await painter.paint(planShot(drafting ? draftOf(shot) : shot), !drafting);
      if (inProgress !== screen) picture?.close();
      else if (picture) present(screen, picture);
      else drawNow(screen);
    }
  } finally {
    working = false;
  }
}

function request(screen: Screen, rehearsing = false): void {
  screen.rehearsing = rehearsing;
  waiting.add(screen);
  // It starts once the page has drawn its own frame.
  if (!working) setTimeout(paintWaiting);
  working = true;
}

/** Draws in the background, skipping to the latest state. A change that closely follows another is drawn as a draft. */
function enqueue(screen: Screen): void {
  screen.drafting = screen.restTimer !== undefined;
  clearTimeout(screen.restTimer);
  screen.restTimer = setTimeout(() => {
    if (screen.drafting) request(screen);
    [screen.restTimer, screen.drafting] = [undefined, false];
  }, REST);
  request(screen);
}

/** A smoothly shaded view of meshes on a canvas, or undefined without WebGL 2. */
export function createShadedView(canvas: HTMLCanvasElement): ShadedView | undefined {
  const context = openStage() && canvas.getContext("bitmaprenderer");
  if (!context) return undefined;
  const screen: Screen = {context};
  screens.add(screen);
  return {
    draw(panels, width, height, pixelRatio) {
      if (!screens.has(screen)) return false;
      const last = screen.shot;
      screen.shot = {panels, width, height, pixelRatio};
      if (stage?.software && last?.width === width && last.height === height) {
        // A software renderer takes tens of milliseconds, which must not hold up a drag.
        enqueue(screen);
        return true;
      }
      const drawn = drawNow(screen);
      if (stage?.software && !last) request(screen, true);
      return drawn;
    },
    dispose() {
      withdraw(screen);
      context.transferFromImageBitmap(null);
      screens.delete(screen);
      if (screens.size > 0) return;
      closeStage();
      painter?.dispose();
      painter = undefined;
    },
  };
}
