import {exec} from "node:child_process";
import {readFileSync} from "node:fs";
import {promisify} from "node:util";
import {expect, onTestFinished, test} from "vitest";
import {scratch} from "../cli/cagd.js";
import {launchChromium} from "./launch.js";

test("the README's animation is recorded from the built site, is small, and shows the curve rise", async () => {
  const file = scratch()("drag.gif");
  await promisify(exec)(`npm run -s animation -- "${file}"`);
  const gif = readFileSync(file);
  expect(gif.length).toBeLessThan(500_000);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  // ImageDecoder needs a secure page, and a file counts as one.
  await page.goto(`file://${file}`);
  const [start, raised] = await page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const decoder = new ImageDecoder({data, type: "image/gif"});
    const topOfBlue = async (frameIndex) => {
      const {image} = await decoder.decode({frameIndex});
      const {displayWidth: width, displayHeight: height} = image;
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.drawImage(image, 0, 0);
      const {data: rgba} = context.getImageData(0, 0, width, height);
      return rgba.findIndex((red, i) => i % 4 === 0 && rgba[i + 2] > red + 100) / (4 * width);
    };
    return [await topOfBlue(0), await topOfBlue(12)];
  }, gif.toString("base64"));
  expect(raised).toBeGreaterThan(0);
  expect(raised).toBeLessThan(start - 50);
});
