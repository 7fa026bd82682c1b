import {plainText} from "../drawing/label.js";
import {encodeLink} from "../drawing/link.js";
import {escapeMarkup} from "../drawing/svg-node.js";
import {t} from "../i18n/t.js";
import {copyText, showDialog} from "./dialog.js";
import {button, element, isEmbedded} from "./dom.js";
import {fetchAsset, type Host} from "./host.js";
import {stepPresentation, togglePresentation} from "./presenting.js";
import type {Store} from "./store.js";

const KEYS = [
  ["Tab", t`Go to the next point or control`],
  [t`Arrow keys`, t`Move the point, or turn a 3D view. Shift takes longer steps`],
  ["X, Y, Z", t`In 3D, move the point along that axis. Shift goes back`],
  [t`[ and ]`, t`In a net, take the previous or the next vertex`],
  ["Delete", t`Remove the point, where the figure allows it`],
  [t`Ctrl+Z, Ctrl+Y`, t`Undo and redo`],
  [t`Page Up, Page Down`, t`While presenting, go to the previous or the next figure. Escape leaves`],
];

function showKeys(): void {
  const rows = KEYS.map(([keys, effect]) =>
    element("tr", {}, element("th", {scope: "row"}, keys), element("td", {}, effect)),
  );
  showDialog(t`Keys`, element("table", {}, element("tbody", {}, ...rows)));
}

async function showSource(paths: readonly string[], host: Host): Promise<void> {
  const listing = async (path: string): Promise<Node[]> => {
    const text = await (await fetchAsset(host, `source/${path}.txt`)).text();
    return [element("h3", {}, `src/${path}`), element("pre", {tabindex: 0}, element("code", {}, text))];
  };
  showDialog(t`The geometry behind this figure`, ...(await Promise.all(paths.map(listing))).flat());
}

export function menu(title: string, items: readonly (HTMLElement | false | undefined)[]): HTMLElement {
  const root = element("details", {class: "figure-menu"}, element("summary", {}, title), element("div", {}, ...items));
  const close = (): void => {
    if (root.contains(document.activeElement)) root.querySelector("summary")?.focus({preventScroll: true});
    root.open = false;
  };
  root.lastElementChild?.addEventListener("click", close);
  root.addEventListener("keydown", ({key}) => key === "Escape" && close());
  root.addEventListener("focusout", ({relatedTarget}) => {
    if (relatedTarget && !root.contains(relatedTarget as Node)) root.open = false;
  });
  return root;
}

/** What every figure offers: reset, link, presenting, downloads, embedding and its source. */
export function toolbar<State extends object>(store: Store<State>, root: HTMLElement, host: Host): HTMLElement {
  const {figure} = store;
  const action = (text: string, job: () => unknown, attributes = {}): HTMLButtonElement =>
    button(text, () => store.attempt(job), attributes);
  const address = (query = ""): string =>
    `${location.origin}${location.pathname}${query}${encodeLink(figure.id, store.lastValid)}`;
  const copyLink = async (): Promise<void> => {
    history.replaceState(null, "", address(location.search));
    if (await copyText(t`Link to this figure`, address()))
      store.say(t`Link copied. It opens this figure as it stands now.`);
  };
  const copyEmbed = async (): Promise<void> => {
    const [source, title] = [address(`?embed=${figure.id}`), plainText(figure.title)].map(escapeMarkup);
    const frame = `<iframe src="${source}" title="${title}" width="760" height="${Math.ceil(root.offsetHeight) + 40}" style="border:0;max-width:100%" allow="fullscreen; clipboard-write"></iframe>`;
    if (await copyText(t`Embed this figure`, frame)) store.say(t`Copied. Paste it into the HTML of your course page.`);
  };
  const download = async () => (await import("./download.js")).showDownloads(store, host);
  const cite = async () => (await import("./cite.js")).showCitation(figure, address());
  const openWorkbench = (): void =>
    void window.open(
      `${host.page("workbench")}${encodeLink("shapes", {version: 1, shapes: figure.shapes?.(store.lastValid)})}`,
      isEmbedded() ? "_blank" : "_self",
    );
  const undo = action(t`Undo`, () => store.undo(), {disabled: true});
  const redo = action(t`Redo`, () => store.redo(), {disabled: true});
  store.on("commit", () => {
    [undo.disabled, redo.disabled] = [!store.canUndo, !store.canRedo];
  });
  const {goal} = figure;
  return element(
    "div",
    {class: "figure-tools"},
    action(t`‹ Previous`, () => stepPresentation(-1), {class: "when-presenting unless-embedded"}),
    action(t`Next ›`, () => stepPresentation(1), {class: "when-presenting unless-embedded"}),
    figure.undo && undo,
    figure.undo && redo,
    action(t`Reset`, () => store.replace(figure.state)),
    action(t`Link`, copyLink),
    action(t`Present`, () => togglePresentation(root), {class: "unless-presenting"}),
    action(t`Leave`, () => togglePresentation(root), {class: "when-presenting"}),
    menu(t`More`, [
      goal && action(t`Show a solution`, () => store.replace({...figure.state, ...goal.solution(figure.state)})),
      action(t`Download…`, download),
      action(t`Cite…`, cite),
      action(t`Add to a lecture`, async () => (await import("./lecture/add-dialog.js")).showAddToLecture(store, host)),
      action(t`Copy embed code`, copyEmbed),
      figure.shapes && action(t`Open in the workbench`, openWorkbench),
      figure.source.length > 0 && action(t`Show the source`, () => showSource(figure.source, host)),
      action(t`Keys`, showKeys),
    ]),
  );
}
