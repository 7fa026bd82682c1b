import {t} from "../../i18n/t.js";
import {copyText} from "../../ui/dialog.js";
import type {WorkbenchContext} from "../context.js";
import {openSheet} from "../state/state.js";
import {sheetLink} from "../storage/sheet-link.js";

export async function copySheetLink({store, showMessage}: WorkbenchContext): Promise<void> {
  const {address, dataLeftOut} = sheetLink(location.origin + location.pathname, openSheet(store.state));
  const copied = await copyText(t`Link to this sheet`, address);
  const isLocal = ["localhost", "127.0.0.1"].includes(location.hostname);
  showMessage(
    copied
      ? t`Link copied. It opens a copy of this sheet as it stands now.`
      : t`The link opens a copy of this sheet as it stands now.`,
    {
      notes: [
        ...(dataLeftOut ? [t`The data points were too many, so it holds the curves without them.`] : []),
        ...(isLocal
          ? [
              t`This site runs on your own computer, so others must change the address before the # to that of their copy.`,
            ]
          : []),
      ],
    },
  );
}
