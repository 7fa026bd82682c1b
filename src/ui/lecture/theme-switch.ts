import {PALETTE} from "../../drawing/palette.js";
import {t} from "../../i18n/t.js";
import {button} from "../dom.js";
import {LocalStore} from "../local-store.js";

const settings = new LocalStore("lecture-settings", 1);

/** Overrides the system's colours, or with `undefined` goes back to them. */
function setTheme(theme: "light" | "dark" | undefined): void {
  const {style} = document.documentElement;
  style.colorScheme = theme ?? "";
  for (const [tone, [light, dark]] of Object.entries(PALETTE))
    style.setProperty(`--${tone}`, theme ? {light, dark}[theme] : null);
}

/** A button that switches between light and dark. The choice is kept, and holds until the signal. */
export function themeSwitch(signal: AbortSignal): HTMLButtonElement {
  const kept = settings.get("theme");
  let dark = kept ? kept === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  const show = (): void => {
    setTheme(dark ? "dark" : "light");
    root.textContent = dark ? t`Light` : t`Dark`;
  };
  const root = button("", () => {
    dark = !dark;
    settings.set("theme", dark ? "dark" : "light");
    show();
  });
  show();
  signal.addEventListener("abort", () => setTheme(undefined));
  return root;
}
