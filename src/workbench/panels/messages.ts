import {t} from "../../i18n/t.js";
import {button, element} from "../../ui/dom.js";
import type {Store} from "../../ui/store.js";
import type {MessageDetails, WorkbenchContext} from "../context.js";
import type {WorkbenchState} from "../state/state.js";

/** One place for the latest news: a refusal from the store, or the outcome of a job with its notes. */
export function messageBox(store: Store<WorkbenchState>): {root: HTMLElement} & Pick<WorkbenchContext, "showMessage"> {
  const text = element("div", {role: "status"});
  const dismiss = button("×", () => showMessage(""), {"aria-label": t`Dismiss the message`, hidden: true});
  const root = element("div", {class: "workbench-message"}, text, dismiss);
  let {sheets} = store.state;
  const show = (kind: string, headline: string, {notes = [], warnings = [], action}: MessageDetails = {}): void => {
    const items = [
      ...warnings.map((warning) => element("li", {}, element("strong", {class: "red"}, "Warning: "), warning)),
      ...notes.map((note) => element("li", {}, note)),
    ];
    text.replaceChildren(...(headline ? [element("p", {}, headline)] : []));
    if (items.length > 0) text.append(element("ul", {tabindex: 0}, ...items));
    if (action) text.append(button(action.text, () => store.attempt(action.run)));
    root.dataset.kind = headline ? kind : "none";
    dismiss.hidden = !headline;
    ({sheets} = store.state);
  };
  const showMessage = (headline: string, details?: MessageDetails): void => {
    store.say("");
    show(details?.warnings?.length ? "warning" : "news", headline, details);
  };
  store.on("notice", () => store.notice && show("refusal", store.notice));
  // A message is about the work as it then stood, so it stays while only the view or the focus moves.
  store.on("commit", () => store.state.sheets !== sheets && show("news", ""));
  show("news", "");
  return {root, showMessage};
}
