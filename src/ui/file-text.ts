import {decode} from "../formats/decode-text.js";
import {t} from "../i18n/t.js";

/** A file's text, in whichever encoding an editor has saved it. `notes` warns if that had to be guessed. */
export async function fileText(file: File): Promise<{text: string; notes: string[]}> {
  const {text, guess} = decode(new Uint8Array(await file.arrayBuffer()));
  const notes = guess
    ? [t`The file’s encoding is a guess, ${guess}. If its words look wrong, save it as UTF-8 and open it again.`]
    : [];
  return {text, notes};
}
