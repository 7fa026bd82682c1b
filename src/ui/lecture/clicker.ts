export type Command = "next" | "back" | "first" | "last" | "blank" | "note" | "full screen" | "escape";

/** What clickers send, and a few more keys for the keyboard. */
const COMMANDS = new Map<string, Command>([
  ...["PageDown", "ArrowRight", "ArrowDown", " "].map((key): [string, Command] => [key, "next"]),
  ...["PageUp", "ArrowLeft", "ArrowUp"].map((key): [string, Command] => [key, "back"]),
  ...["b", "B", "."].map((key): [string, Command] => [key, "blank"]),
  ...["n", "N"].map((key): [string, Command] => [key, "note"]),
  ["Home", "first"],
  ["End", "last"],
  ["F5", "full screen"],
  ["Escape", "escape"],
]);
/** No control needs these. */
const ALWAYS_OURS = ["PageDown", "PageUp", "F5"];
const TEXT_BOX = ".number-box > :is(input, textarea)";

/**
 * Listens for a clicker. A handle or a slider keeps the focus after the mouse has used it, and would take the arrows.
 * So a control has the keys only if the teacher reached it with Tab, or is in the middle of typing in it.
 */
export function listenToClicker(root: HTMLElement, run: (command: Command) => void, signal: AbortSignal): void {
  let controlHasKeys = false;
  const options = {capture: true, signal};
  const onPointer = ({target}: Event): void => {
    controlHasKeys = (target as Element).matches(TEXT_BOX);
  };
  const onKey = (event: KeyboardEvent): void => {
    const {key, ctrlKey, metaKey, altKey, isComposing} = event;
    if (isComposing || ctrlKey || metaKey || altKey || document.querySelector("dialog[open]")) return;
    const target = event.target as Element;
    if (key === "Tab") controlHasKeys = true;
    else if (target.matches(TEXT_BOX) && /^(Enter|[\d-]|Backspace)$/.test(key)) controlHasKeys = key !== "Enter";
    const command = COMMANDS.get(key);
    if (!command) return;
    if (controlHasKeys && target !== root && root.contains(target) && !ALWAYS_OURS.includes(key)) {
      // The control sees this Escape, and the next key is the lecture's.
      if (key === "Escape") controlHasKeys = false;
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    controlHasKeys = false;
    root.focus({preventScroll: true});
    run(command);
  };
  addEventListener("pointerdown", onPointer, options);
  addEventListener("keydown", onKey, options);
}
