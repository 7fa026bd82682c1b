import {JSDOM} from "jsdom";
import {expect, test} from "vitest";
import {replaceChanged} from "../../src/ui/replace-changed.js";

const {document} = new JSDOM().window;
const parsed = (innerHTML: string) => Object.assign(document.createElement("div"), {innerHTML});

test.each([
  "<p><b>kept</b><i>2</i></p>",
  '<p><b>kept</b><i class="new">1</i></p>',
  "<p><b>kept</b><u>1</u></p>",
  "<p><b>kept</b><i>1<br></i></p>",
  "<p><b>kept</b>1</p>",
])("an element comes to hold %s, with the part that it had already", (wanted) => {
  const target = parsed("<p><b>kept</b><i>1</i></p>");
  const kept = target.querySelector("b");
  replaceChanged(target, parsed(wanted));
  expect(target.innerHTML).toBe(wanted);
  expect(target.querySelector("b")).toBe(kept);
});
