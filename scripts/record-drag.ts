// npm run animation [-- FILE]: drags a figure of the built site with the mouse, and saves the README's GIF of it.

import {existsSync, writeFileSync} from "node:fs";
import gifenc from "gifenc";
import {chromium, type Page} from "playwright-core";
import {PNG} from "pngjs";
import {serveFolder} from "../src/cli/static-server.js";
import {findChromium} from "./find-chromium.mjs";

const [PAGE, FIGURE] = ["weights.html", "weights-tracks"];
/** The pointer swings along the handle's track, this many pixels to each side of where it starts. */
const SWING = [17, -102];
const FRAMES = 48;
const MILLISECONDS_PER_FRAME = 70;
const COLOURS = 127;
/** GIF's disposal method that leaves a frame in place under the next. */
const KEEP_FRAME = 1;
/** A screenshot has no mouse pointer, so the page draws one. */
const POINTER = `<svg id="pointer" width="18" height="24" style="position:fixed;z-index:99;pointer-events:none">
  <path d="M1 1v18l4.5-4 3 7 3-1.5-3-6.5h6z" fill="black" stroke="white" stroke-width="1.3"/></svg>`;

async function recordDrag(page: Page): Promise<PNG[]> {
  const figure = page.locator(`figure[data-figure="${FIGURE}"]`);
  await figure.evaluate((element) => element.scrollIntoView({block: "center"}));
  await figure.locator("[data-live]").waitFor();
  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), POINTER);
  const handle = await figure.locator('[data-handle="p"]').boundingBox();
  const box = await figure.locator("svg.picture:visible").boundingBox();
  if (!handle || !box) throw new Error(`${FIGURE} has no handle P to drag`);
  // Leave out the picture's rounded corners.
  const clip = {x: box.x + 4, y: box.y + 4, width: box.width - 8, height: box.height - 8};
  const start = [handle.x + handle.width / 2, handle.y + handle.height / 2];
  await page.mouse.move(start[0], start[1]);
  await page.mouse.down();

  const frames: PNG[] = [];
  for (let i = 0; i < FRAMES; i++) {
    const [x, y] = start.map((value, axis) => value + SWING[axis] * Math.sin((2 * Math.PI * i) / FRAMES));
    await page.mouse.move(x, y);
    await page.locator("#pointer").evaluate(
      (pointer, place) => {
        Object.assign(pointer.style, place);
        // The figure redraws on the next frame.
        return new Promise(requestAnimationFrame);
      },
      {left: `${x}px`, top: `${y}px`},
    );
    frames.push(PNG.sync.read(await page.screenshot({clip})));
  }
  return frames;
}

/** A looping GIF. Pixels that have not changed are transparent, which keeps it small. */
function encodeGif(frames: readonly PNG[]): Uint8Array {
  const [{width, height, data}] = frames;
  const palette = gifenc.quantize(new Uint8Array(data), COLOURS);
  const transparentIndex = palette.length;
  const indexed = frames.map((frame) => gifenc.applyPalette(new Uint8Array(frame.data), palette));
  const gif = gifenc.GIFEncoder();
  for (const [i, pixels] of indexed.entries()) {
    const changed = pixels.map((colour, at) => (colour === indexed[i - 1]?.[at] ? transparentIndex : colour));
    gif.writeFrame(changed, width, height, {
      palette: i === 0 ? [...palette, [0, 0, 0]] : undefined,
      delay: MILLISECONDS_PER_FRAME,
      transparent: i > 0,
      transparentIndex,
      dispose: KEEP_FRAME,
    });
  }
  gif.finish();
  return gif.bytes();
}

if (!existsSync(`dist/${PAGE}`)) {
  console.error(`error: dist/${PAGE} does not exist: build the site first`);
  process.exit(1);
}
const file = process.argv[2] ?? "docs/drag.gif";
const {server, url} = await serveFolder("dist");
const browser = await chromium.launch({executablePath: findChromium(), args: ["--disable-lcd-text"]});
try {
  const page = await browser.newPage({viewport: {width: 1280, height: 800}});
  await page.goto(url + PAGE);
  const gif = encodeGif(await recordDrag(page));
  writeFileSync(file, gif);
  console.error(`Recorded ${FRAMES} frames into ${file} (${Math.ceil(gif.length / 1000)} kB)`);
} finally {
  await browser.close();
  server.close();
}
