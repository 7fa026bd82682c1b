// Links that readers may hold. Add to the fixture when a figure is added, and never change what is in it.

import {expect, test} from "vitest";
import {catalogue} from "../../src/chapters/catalogue.js";
import {decodeLink} from "../../src/drawing/link.js";
import {linkedState} from "../../src/drawing/linked-state.js";
import links from "../fixtures/released-links.json" with {type: "json"};

test.each(Object.entries(links))("a stored link to %s opens whole", (id, link) => {
  const [file, fragment] = link.split(/(?=#)/);
  const {figure, page} = catalogue.find(({figure}) => figure.id === id);
  const stored = decodeLink(id, fragment);
  expect(`${page}.html`).toBe(file);
  expect(Object.keys(figure.state)).toEqual(expect.arrayContaining(Object.keys(stored)));
  expect(linkedState(figure, fragment)).toMatchObject(stored);
});
