import {PALETTE} from "../drawing/palette.js";

function variables(theme: 0 | 1): string {
  return Object.entries(PALETTE)
    .map(([tone, colors]) => `--${tone}:${colors[theme]}`)
    .join(";");
}

const PALETTE_CSS = [
  `:root{${variables(0)}}`,
  `@media screen and (prefers-color-scheme:dark){:root{${variables(1)}}}`,
  ...Object.keys(PALETTE).map((tone) => `:root .${tone}{color:var(--${tone})}`),
].join("");

/** The fonts embedded in the stylesheet. A browser would unpack each only on first use, a frame too late. */
const EARLY_FONTS = [
  "1em KaTeX_Main",
  "italic 1em KaTeX_Math",
  ...["", "italic ", "600 "].map((style) => `${style}1em 'Source Serif 4'`),
];

/** Notes that scripts work, and readies the fonts. Browsers load no module for a page that is opened as a file. */
const START = `
const root = document.documentElement;
root.classList.add(location.protocol === "file:" ? "from-file" : "scripted");
for (const font of ${JSON.stringify(EARLY_FONTS)}) document.fonts.load(font);`;

/**
 * With ?embed=ID, hides all but that figure, and has its links open the whole page in a new tab.
 * A plain anchor is dropped, because the browser would scroll the host's page to it.
 */
const EMBED = `
const id = new URLSearchParams(location.search).get("embed");
const add = (tag, fields) => document.head.append(Object.assign(document.createElement(tag), fields));
if (id) {
  root.classList.add("embedded");
  add("style", {textContent: "main:has(#ID) :not(:has(#ID), #ID, #ID *, .still-notice, .still-notice *){display:none!important}".replaceAll("ID", () => CSS.escape(id))});
  if (!location.hash.includes("~")) history.replaceState(null, "", location.href.split("#")[0]);
  add("base", {href: location.href.split("?")[0], target: "_blank"});
}`;

/** Framework's sidebar uses sessionStorage unguarded. In another site's frame, merely naming it can throw. */
const STORAGE_FALLBACK = `
try {
  sessionStorage.length;
} catch {
  Object.defineProperty(window, "sessionStorage", {value: {getItem: () => null, setItem() {}, removeItem() {}}});
}`;

/** A sandboxed frame, or a lost connection, can keep the modules from loading. The controls would then be dead. */
const ON_LOAD_FAILURE = "document.documentElement.classList.replace('scripted', 'scripts-failed')";

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path d="M4 27C6-4 26 36 28 5" fill="none" stroke="${PALETTE.blue[0]}" stroke-width="4" stroke-linecap="round"/><circle cx="16" cy="16" r="5" fill="${PALETTE.orange[1]}"/></svg>`;

export const HEAD = `<link id="vendor" rel="stylesheet" href="/vendor/fonts.css">
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${PALETTE_CSS}</style>
<script>{${START}${EMBED}${STORAGE_FALLBACK}}</script>
<script type="module" src="/lib/site/browser/page.js" onerror="${ON_LOAD_FAILURE}"></script>`;
