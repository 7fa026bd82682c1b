import {existsSync, readdirSync, readFileSync, statSync, writeFileSync} from "node:fs";
import type {Server} from "node:http";
import type {AddressInfo} from "node:net";
import {CHAPTER_TITLES} from "../../chapters/course.js";
import {SEARCH_FILE, type SearchEntry} from "./entry.js";
import {pageEntries} from "./page-entries.js";

/** The chapters in order, and then the other pages. */
function sourcePages(): string[] {
  const pages = readdirSync("docs", {recursive: true, encoding: "utf8"})
    .filter((file) => file.endsWith(".md"))
    .map((file) => file.slice(0, -".md".length).replaceAll("\\", "/"))
    .sort();
  return [...new Set([...CHAPTER_TITLES.keys(), ...pages])];
}

/** Writes the entries of the pages that an edition has in `folder`. */
export function writeSearchFile(folder: string): void {
  const entries = sourcePages()
    .filter((page) => existsSync(`${folder}/${page}.html`))
    .flatMap((page) => pageEntries(page, readFileSync(`${folder}/${page}.html`, "utf8")));
  writeFileSync(`${folder}/${SEARCH_FILE}`, JSON.stringify(entries));
}

/** Makes the preview server answer for the search file, from the pages as it serves them. */
export function serveSearchFile(server: Server): void {
  const [servePage] = server.listeners("request");
  const read = async (page: string): Promise<SearchEntry[]> => {
    const served = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${page}.html`);
    return pageEntries(page, await served.text());
  };
  // Rendering every page takes seconds, so each is read again only when its Markdown has changed.
  const cache = new Map<string, Promise<SearchEntry[]>>();
  server.removeAllListeners("request").on("request", async (request, response) => {
    if (request.url !== `/${SEARCH_FILE}`) return servePage(request, response);
    const entries: SearchEntry[] = [];
    try {
      for (const page of sourcePages()) {
        const version = `${page} ${statSync(`docs/${page}.md`).mtimeMs}`;
        const known = cache.get(version) ?? read(page);
        cache.set(version, known);
        entries.push(...(await known));
      }
      response.writeHead(200, {"Content-Type": "application/json"}).end(JSON.stringify(entries));
    } catch (error) {
      console.error(error);
      cache.clear();
      response.writeHead(500).end();
    }
  });
}
