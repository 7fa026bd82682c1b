import {once} from "node:events";
import {createServer} from "node:http";
import katex from "katex";
import {expect, onTestFinished, test} from "vitest";
import {useSite} from "./site.js";

const open = useSite();

// On a busy machine this happens by chance to any chapter, and must not fail its tests.
test("a formula that is laid out before all of it has arrived is no fault", async () => {
  const html = `<!doctype html><link rel="icon" href="data:,">${"<p>Text</p>".repeat(500)}
    ${katex.renderToString("\\sum_i^n", {displayMode: true, output: "mathml"})}`;
  const cut = html.indexOf("<mi>n</mi>");
  let sendRest = () => {};
  const server = createServer(({url}, response) => {
    response.setHeader("content-type", "text/html; charset=utf-8");
    if (url === "/more") {
      sendRest();
      response.end();
      return;
    }
    const poll = `<script>const timer = setInterval(() => {
      if (!document.querySelector("munderover")?.getBoundingClientRect()) return;
      clearInterval(timer);
      fetch("/more");
    }, 20)</script>`;
    response.write(html.slice(0, cut).replace("<p>", `${poll}<p>`));
    sendRest = () => response.end(html.slice(cut));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const page = await open(`http://localhost:${server.address().port}/`);
  expect(await page.locator("munderover > *").allTextContents()).toEqual(["∑", "i", "n"]);
});
