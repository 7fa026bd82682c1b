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

/** Runs before the first paint: notes that scripts work, readies the fonts, and with ?embed=ID hides all but that figure. */
const EARLY_SCRIPT = `{
const root = document.documentElement, id = new URLSearchParams(location.search).get("embed");
root.classList.add("scripted");
for (const font of ${JSON.stringify(EARLY_FONTS)}) document.fonts.load(font);
if (id) {
  root.classList.add("embedded");
  document.head.appendChild(document.createElement("style")).textContent = "main:has(#ID) :not(:has(#ID), #ID, #ID *){display:none!important}".replaceAll("ID", () => CSS.escape(id));
}}`;

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path d="M4 27C6-4 26 36 28 5" fill="none" stroke="${PALETTE.blue[0]}" stroke-width="4" stroke-linecap="round"/><circle cx="16" cy="16" r="5" fill="${PALETTE.orange[1]}"/></svg>`;

export const HEAD = `<link id="vendor" rel="stylesheet" href="/vendor/fonts.css">
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${PALETTE_CSS}</style>
<script>${EARLY_SCRIPT}</script>
<script type="module" src="/lib/site/browser/page.js"></script>`;
