// A lecture as one HTML file that needs nothing else: the player's script, this page's styles and fonts, and the lecture.

import {plainText} from "../../drawing/label.js";
import {escapeMarkup} from "../../drawing/svg-node.js";
import {t} from "../../i18n/t.js";
import type {Host} from "../host.js";
import {type Lecture, titleOf} from "./format.js";

/** Where the site keeps the bundle of standalone.ts. */
export const PLAYER_SCRIPT = "lecture-player.js";
const DATA_ID = "lecture-data";
/**
 * In bytes. A larger font is the whole of a script with thousands of characters, and would double the file. The page
 * has small subsets of it for all of the site's own words, and the system's font shows any other character.
 */
const LARGEST_FONT = 400_000;
const FILE_IN_CSS = /url\(["']?(?!["']?(?:data:|#|%23))([^"')]+)["']?\)/g;

async function fetchFile(address: URL): Promise<Blob> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok)
    throw new Error(
      t`The download needs ${address.pathname}, which the site could not supply. Check the connection, and try again.`,
    );
  return response.blob();
}

function dataAddress(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** A stylesheet's text, with the fonts that it names put inside it. */
async function wholeStylesheet({href, ownerNode}: CSSStyleSheet): Promise<string> {
  const base = href ?? location.href;
  const css = href ? await (await fetchFile(new URL(href))).text() : (ownerNode?.textContent ?? "");
  const embed = async ([, path]: string[]): Promise<[string, string]> => {
    const font = await fetchFile(new URL(path, base));
    return [path, font.size > LARGEST_FONT ? 'local("left out")' : `url("${await dataAddress(font)}")`];
  };
  const files = new Map(await Promise.all([...css.matchAll(FILE_IN_CSS)].map(embed)));
  return css.replace(FILE_IN_CSS, (_, path) => files.get(path) ?? "");
}

export async function lectureHtml(lecture: Lecture, host: Host): Promise<string> {
  // A browser's extensions add stylesheets too, from addresses of their own.
  const sheets = [...document.styleSheets].filter(({href}) => !href || href.startsWith(location.origin));
  const [script, ...styles] = await Promise.all([
    fetchFile(host.asset(PLAYER_SCRIPT)).then((file) => file.text()),
    ...sheets.map(wholeStylesheet),
  ]);
  // With no "<" in it, nothing that a teacher wrote can end its element.
  const data = JSON.stringify(lecture).replaceAll("<", "\\u003c");
  return `<!DOCTYPE html>
<html lang="${escapeMarkup(document.documentElement.lang)}" class="scripted">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(plainText(titleOf(lecture)))}</title>
<script type="application/json" id="${DATA_ID}">${data}</script>
${styles.map((css) => `<style>${css}</style>`).join("\n")}
<body>
<noscript>${escapeMarkup(t`This lecture needs JavaScript.`)}</noscript>
<script type="module">${script}</script>
</body>
</html>
`;
}

/** The JSON of the lecture in such a file. */
export function lectureData(page: Document): string | undefined {
  return page.getElementById(DATA_ID)?.textContent ?? undefined;
}
