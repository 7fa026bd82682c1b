import {readFileSync} from "node:fs";
import type {MessageKind} from "./message.js";
import {siteFiles, translatorOf} from "./translate-file.js";

export interface Message {
  readonly kind: MessageKind;
  readonly files: Set<string>;
}

export function readText(path: string): string {
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
}

/** The site's messages by catalogue, and then by their English. They are what translating each file asks for. */
export function extractMessages(): Map<string, Map<string, Message>> {
  const catalogues = new Map<string, Map<string, Message>>();
  for (const path of siteFiles()) {
    const translator = translatorOf(path);
    translator?.rewrite(readText(path), (english, kind) => {
      const messages = catalogues.get(translator.catalogue) ?? new Map<string, Message>();
      const message = messages.get(english) ?? {kind, files: new Set()};
      message.files.add(path);
      if (english) catalogues.set(translator.catalogue, messages.set(english, message));
      return english;
    });
  }
  return catalogues;
}
