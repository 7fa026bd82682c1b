// Builds the site, and prints each edition's book into it. The book's own page lays the book out: see src/site/book/.

import {execSync} from "node:child_process";
import {existsSync, readdirSync, readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {Command, InvalidArgumentError} from "commander";
import {type Browser, chromium} from "playwright-core";
import {serveFolder} from "../src/cli/static-server.js";
import {findChromium} from "./find-chromium.mjs";

const [PAGE, FILE] = ["book.html", "book.pdf"];
const DOWNLOAD_PLACE = /(?<=<div id="book-download">).*?(?=<\/div>)/s;

function siteAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.pathname.endsWith(".html"))
    throw new InvalidArgumentError("Give the address of the site's folder, such as https://example.org/cagd/.");
  return url.origin + url.pathname.replace(/\/?$/, "/");
}

async function printBook(browser: Browser, address: string, folder: string, site?: string): Promise<void> {
  const page = await browser.newPage();
  await page.emulateMedia({media: "print"});
  await page.goto(address + PAGE, {timeout: 0});
  const pages = await page.evaluate((site) => bookPrinting.layOut(site), site);
  const pdf = await page.pdf({preferCSSPageSize: true, printBackground: true, outline: true, tagged: true});
  writeFileSync(join(folder, FILE), pdf);
  const megabytes = Math.ceil(pdf.length / 1e6);
  // Only now does the site get its link, so a site without the book has no dead one.
  const link = await page.evaluate((all) => bookPrinting.downloadLink(...all), [FILE, pages, megabytes] as const);
  const html = readFileSync(join(folder, PAGE), "utf8");
  writeFileSync(
    join(folder, PAGE),
    html.replace(DOWNLOAD_PLACE, () => link),
  );
  console.error(`Printed ${pages} pages into ${join(folder, FILE)} (${megabytes} MB)`);
  await page.close();
}

const command: Command = new Command("npm run book --")
  .option("--site <address>", "the site's public address, for the links to live figures", siteAddress)
  .option("--from <folder>", "print a site that is already built, such as dist")
  .parse();
const {site, from} = command.opts<{site?: string; from?: string}>();
if (from === undefined) execSync("npm run -s build:site", {stdio: "inherit"});
const root = from ?? "dist";
if (!existsSync(join(root, PAGE))) command.error(`error: ${join(root, PAGE)} does not exist: build the site first`);
if (!site) console.warn("Warning: without --site, the links to live figures work only while npm start is running.");

const editions = readdirSync(root).filter((name) => existsSync(join(root, name, PAGE)));
const {server, url} = await serveFolder(root);
// Hinting would make the text a little wider on one system than on another.
const browser = await chromium.launch({executablePath: findChromium(), args: ["--font-render-hinting=none"]});
try {
  for (const folder of ["", ...editions.map((id) => `${id}/`)])
    await printBook(browser, url + folder, join(root, folder), site);
} catch (error) {
  console.error(`error: ${(error as Error).message.replace(/^page\.evaluate: Error: |\n.*/gs, "")}`);
  process.exitCode = 1;
} finally {
  await browser.close();
  server.close();
}
