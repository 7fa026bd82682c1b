import {createStage, type ShadedPanel, type Shot, type Stage} from "./stage.js";

export interface ShadedView {
  /**
   * Draws the meshes on a transparent picture of `width` by `height` CSS pixels. The page sets the canvas's CSS size.
   * False if WebGL has failed for now, and the canvas still holds its last picture.
   */
  draw(panels: readonly ShadedPanel[], width: number, height: number, pixelRatio: number): boolean;
  dispose(): void;
}

type Screen = ImageBitmapRenderingContext;

/** The milliseconds given to a graphics driver to come back, before a lost context is replaced. */
const RECOVERY = 500;
/** The milliseconds between looks at a picture in progress. */
const POLL = 6;
/** A software renderer pays for every pixel, so it draws a moving figure at this pixel ratio, and sharply once it rests. */
const DRAFT_RATIO = 0.6;
/** The milliseconds without a change after which a figure is at rest. */
const REST = 250;

// Browsers allow a page only a few WebGL contexts, so all views draw on one stage and each keeps its own bitmap.
let stage: Stage | undefined;
/** Every live view, with the last thing that it was asked to show. */
const shots = new Map<Screen, Shot | undefined>();
const waiting = new Set<Screen>();
/** The views that have changed lately, each with the timer that will end that. */
const moving = new Map<Screen, ReturnType<typeof setTimeout>>();
const drafts = new Set<Screen>();
let inProgress: Screen | undefined;
let scheduled = false;

function closeStage(): void {
  stage?.dispose();
  stage = undefined;
  inProgress = undefined;
}

function openStage(): Stage | undefined {
  stage ??= createStage(() => {
    closeStage();
    for (const screen of shots.keys()) waiting.add(screen);
    schedule(RECOVERY);
  });
  return stage;
}

function start(screen: Screen): void {
  const shot = shots.get(screen);
  waiting.delete(screen);
  if (!shot) return;
  openStage()?.render(drafts.has(screen) ? {...shot, pixelRatio: Math.min(shot.pixelRatio, DRAFT_RATIO)} : shot);
  inProgress = screen;
}

function finish(): boolean {
  const screen = inProgress;
  inProgress = undefined;
  const picture = screen && stage?.picture();
  if (!picture) return false;
  if (screen.canvas.width !== picture.width) screen.canvas.width = picture.width;
  if (screen.canvas.height !== picture.height) screen.canvas.height = picture.height;
  screen.transferFromImageBitmap(picture);
  return true;
}

function schedule(delay: number): void {
  if (scheduled) return;
  scheduled = true;
  setTimeout(() => {
    scheduled = false;
    if (stage?.ready() ?? true) {
      finish();
      const [next] = waiting;
      if (next) start(next);
    }
    if (inProgress || waiting.size > 0) schedule(POLL);
  }, delay);
}

/** Draws in the background, skipping to the latest state. A change that closely follows another is drawn as a draft. */
function enqueue(screen: Screen): void {
  const ask = (): void => {
    waiting.add(screen);
    schedule(0);
  };
  if (moving.has(screen)) drafts.add(screen);
  clearTimeout(moving.get(screen));
  const rest = (): void => {
    moving.delete(screen);
    if (drafts.delete(screen)) ask();
  };
  moving.set(screen, setTimeout(rest, REST));
  ask();
}

/** A smoothly shaded view of meshes on a canvas, or undefined without WebGL 2. */
export function createShadedView(canvas: HTMLCanvasElement): ShadedView | undefined {
  const screen = openStage() && canvas.getContext("bitmaprenderer");
  if (!screen) return undefined;
  shots.set(screen, undefined);
  return {
    draw(panels, width, height, pixelRatio) {
      if (!shots.has(screen)) return false;
      const last = shots.get(screen);
      shots.set(screen, {panels, width, height, pixelRatio});
      // A software renderer takes tens of milliseconds, which must not hold up a drag.
      if (stage?.software && last?.width === width && last.height === height) {
        enqueue(screen);
        return true;
      }
      drafts.delete(screen);
      finish();
      start(screen);
      return finish();
    },
    dispose() {
      if (inProgress === screen) inProgress = undefined;
      screen.transferFromImageBitmap(null);
      shots.delete(screen);
      if (shots.size === 0) closeStage();
    },
  };
}
