// Prints the book with its command, and reads the PDF with Poppler.

import {execFile, execFileSync, spawnSync} from "node:child_process";
import {cpSync, mkdtempSync, readFileSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {promisify} from "node:util";
import {JSDOM} from "jsdom";
import {afterAll, beforeAll, describe, expect, test} from "vitest";
import {catalogue} from "../../src/chapters/catalogue.js";
import {CHAPTER_TITLES} from "../../src/chapters/course.js";
import {chapterExercises} from "../../src/chapters/exercises.js";
import {DIST} from "./site.js";

const SITE = "https://example.org/course/";
const folder = mkdtempSync(join(tmpdir(), "cagd-book-"));
const pdf = join(folder, "book.pdf");
const hasPoppler = spawnSync("pdftoppm", ["-v"]).status === 0;
if (!hasPoppler) console.warn("Poppler is not installed, so the book is not read.");
const print = (...args: string[]) =>
  promisify(execFile)(process.execPath, ["--import", "tsx", "scripts/print-book.ts", ...args]);
const read = (program: string, ...args: string[]) => execFileSync(program, args, {maxBuffer: 2 ** 28});
const letters = (text: string) => text.normalize("NFKC").replace(/[^\p{L}\p{N}]/gu, "");
const exercises = [...CHAPTER_TITLES.keys()].flatMap((page) =>
  chapterExercises[page].map(({id, title}, i) => ({page, id, heading: letters(`${i + 1}. ${title}`)})),
);
afterAll(() => rmSync(folder, {recursive: true, force: true}));

test("bad options are refused", async () => {
  await expect(print("--site", "example.org")).rejects.toThrow("such as https://");
  await expect(print("--from", join(folder, "absent"))).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining("build the site first"),
  });
});

describe.skipIf(!hasPoppler)("the printed book", () => {
  /** Each page's lines, without its foot. */
  let pages: string[][];
  let feet: string[];
  /** The number of the page that each link target is on. */
  let targets: Map<string, number>;
  const textOf = (page: number) => letters(pages[page - 1].join(""));

  beforeAll(async () => {
    cpSync(DIST, folder, {recursive: true});
    await print("--from", folder, "--site", SITE);
    const texts = String(read("pdftotext", "-layout", pdf, "-"))
      .split("\f")
      .slice(0, -1);
    pages = texts.map((text) => text.split("\n").flatMap((line) => line.trim() || []));
    feet = pages.map((lines) => lines.pop());
    const listed = String(read("pdfinfo", "-dests", pdf)).matchAll(/^ *(\d+) \[.*"(.*)"$/gm);
    targets = new Map([...listed].map(([, page, id]) => [id, Number(page)]));
  }, 600_000);

  test("is linked from its page, and has numbered pages", () => {
    expect(readFileSync(join(folder, "book.html"), "utf8")).toContain(
      `<a href="book.pdf">Download the book (PDF, ${pages.length} pages`,
    );
    expect(feet.slice(1).map((foot) => Number(/\d+$/.exec(foot)))).toEqual(pages.slice(1).map((_, i) => i + 2));
  });

  test("has each chapter where its contents and its bookmarks say", () => {
    const outline = String(read("pdftohtml", "-xml", "-stdout", "-i", "-l", "1", pdf));
    const bookmarks = [...outline.matchAll(/<item page="(\d+)">(.*?)</g)].map(([, page, title]) =>
      letters(title + page),
    );
    for (const [i, [page, name]] of [...CHAPTER_TITLES].entries()) {
      const [title, number] = [letters((i || "") + name), targets.get(page)];
      expect(letters(pages[number - 1][0])).toBe(title);
      expect(pages.slice(1, 4).flat().map(letters)).toContain(title + number);
      expect(bookmarks).toContain(title + number);
    }
  });

  test("links every figure to its live twin, and nothing to the printing machine", () => {
    const links = String(read("pdfinfo", "-url", pdf)).match(/https?:\S+/g);
    const twins = catalogue.map(({page, figure}) => `${SITE}${page}.html#${figure.id}`);
    expect(twins.filter((twin) => !links.includes(twin))).toEqual([]);
    expect(links.filter((link) => link.includes("127.0.0.1"))).toEqual([]);
  });

  test("has each solution at the back, on the page that its exercise names", () => {
    const all = letters(pages.flat().join(""));
    for (const {id, heading} of exercises) {
      const [hint, solution] = [targets.get(`hint.${id}`), targets.get(`solution.${id}`)];
      expect(solution).toBeGreaterThanOrEqual(targets.get("solution"));
      expect(textOf(solution)).toContain(heading);
      expect(all.includes(`Hintonpage${hint}Solutiononpage${solution}`), id).toBe(true);
    }
  });

  test("has no control's label", () => {
    const lines = pages.flat().filter((line) => /^(Edit this code|Run +Start again|Check|Reset +Link.*)$/.test(line));
    expect(lines).toEqual([]);
  });

  test("splits no exercise in mid-sentence", () => {
    let splits = 0;
    for (const chapter of CHAPTER_TITLES.keys()) {
      const html = readFileSync(`${DIST}/${chapter}.html`, "utf8");
      const page = JSDOM.fragment(html.slice(html.indexOf('<h2 id="exercises"')));
      for (const exercise of page.querySelectorAll(".exercise")) {
        const first = targets.get(`${chapter}.${exercise.querySelector("h3").id}`);
        const last = pages.findIndex((_, i) => i + 1 >= first && textOf(i + 1).includes(endOf(exercise))) + 1;
        expect(last).toBeGreaterThanOrEqual(first);
        // A page may end on a sentence, on code, or on the link that closes a figure.
        for (let number = first; number < last; number++, splits++)
          expect(pages[number - 1].slice(-2).join("\n"), `page ${number}`).toMatch(/[.?!}][)”]?$|Live figure: [^\n]*$/);
      }
    }
    expect(splits).toBeLessThan(exercises.length / 2);

    function endOf({dataset: {exercise: id}}): string {
      return `Hintonpage${targets.get(`hint.${id}`)}Solutiononpage${targets.get(`solution.${id}`)}`;
    }
  });

  test.each(["book.pdf", "zh/book.pdf"])(
    "%s leaves no third of a page blank, and nothing in its side margins",
    (file) => {
      const faults = [];
      // At 1 pixel to the millimetre. The text lies from 18 to 276 mm down, and 23 mm from each side.
      let images = read("pdftoppm", "-gray", "-r", "25.4", join(folder, file));
      for (let number = 1; images.length > 0; number++) {
        const [header, width, height] = /^P5\s(\d+) (\d+)\s255\s/.exec(images.toString("latin1", 0, 20));
        const pixels = images.subarray(header.length, header.length + width * height);
        images = images.subarray(header.length + pixels.length);
        let [blank, longest] = [0, 0];
        for (let y = 18; y < 276; y++) {
          const row = pixels.subarray(y * width, (y + 1) * width);
          blank = row.some((grey) => grey < 240) ? 0 : blank + 1;
          longest = Math.max(longest, blank);
          if (row.some((grey, x) => grey < 240 && (x < 20 || x > 190)))
            faults.push(`page ${number}: ink in the margin`);
        }
        if (longest >= (276 - 18) / 3) faults.push(`page ${number}: ${longest} mm blank`);
      }
      expect([...new Set(faults)]).toEqual([]);
    },
  );
});
