import {escapeMarkup} from "../drawing/svg-node.js";
import {t} from "../i18n/t.js";

/** Text between backticks becomes code. */
function paragraph(text: string): string {
  return `<p>${escapeMarkup(text).replace(/`([^`]+)`/g, "<code>$1</code>")}</p>`;
}

/** Gives a page that has cells the notices that say why it is still. `head.ts` sets the class that shows one of them. */
export function addStillNotices(html: string): string {
  // Framework marks each cell's place with a comment.
  if (!/<!--:[\w-]+:-->/.test(html)) return html;
  const notices = {
    "from-file": [
      t`This page was opened as a file, and browsers do not run a site’s scripts from files. So its figures are still pictures, even where the text asks you to drag them, and nothing can be edited or saved.`,
      t`For live figures, open the site at its web address. With no network, run \`cagd serve\`, or \`npm start\` in the project’s folder, and open the address that it prints. A lecture that you have downloaded does move when it is opened as a file.`,
    ],
    "scripts-failed": [
      t`The figures are still, because this page’s scripts could not be loaded. Check your connection, and reload. If the page is in a sandboxed frame, the frame needs \`allow-same-origin\`.`,
    ],
  };
  const markup = Object.entries(notices).map(
    ([cause, texts]) => `<div class="still-notice when-${cause}" role="note">${texts.map(paragraph).join("")}</div>`,
  );
  return html.replace(/<main\b[^>]*>/, (main) => main + markup.join(""));
}
