// Brings every edition's catalogues up to date with the English, and lists what a translator must still do.

import {rmSync} from "node:fs";
import {groups} from "d3";
import {cataloguePath, readCatalogues, writeCatalogue} from "./catalogue.js";
import {catalogueProblems} from "./check.js";
import {EDITIONS} from "./editions.js";
import {extractMessages} from "./extract.js";
import {mergeEntries} from "./merge.js";

const LISTED_PER_FILE = 10;

const messages = extractMessages();
for (const edition of EDITIONS) {
  const catalogues = readCatalogues(edition);
  const unused = [...catalogues].flatMap(([name, entries]) =>
    [...entries.values()].filter(({msgid, msgstr}) => msgstr[0] && !messages.get(name)?.has(msgid)),
  );
  for (const [name, wanted] of messages)
    writeCatalogue(edition, name, mergeEntries(wanted, catalogues.get(name) ?? new Map(), unused));
  for (const name of catalogues.keys()) if (!messages.has(name)) rmSync(cataloguePath(edition, name));

  const problems = catalogueProblems(edition, messages, readCatalogues(edition));
  for (const [file, list] of groups(problems, ({file}) => file)) {
    console.log(`${file}: ${list.length} to mend`);
    for (const {english, problem} of list.slice(0, LISTED_PER_FILE))
      console.log(`  ${JSON.stringify(english.slice(0, 60))}: ${problem}`);
  }
  if (problems.length === 0) console.log(`${edition.name}: every text is translated and up to date`);
}
